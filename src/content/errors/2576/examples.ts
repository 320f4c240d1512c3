// @example fails
class Van {
  static capacity = 40;

  fits(boxes: number): boolean {
    return boxes <= this.capacity;
// @error 2576 25-33
// @en Property 'capacity' does not exist on type 'Van'. Did you mean to access the static member 'Van.capacity' instead?
// @ja プロパティ 'capacity' は型 'Van' には存在しません。代わりに静的メンバー 'Van.capacity' にアクセスしようとしていましたか?
  }
}
console.log(new Van().fits(8));
// @prints false

// @example fixed
class Van {
  static capacity = 40;

  fits(boxes: number): boolean {
    return boxes <= Van.capacity;
  }
}
console.log(new Van().fits(8));
// @prints true
