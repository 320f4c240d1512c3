// @example fails
class Order {
  note;
// @error 7008 2-6
// @en Member 'note' implicitly has an 'any' type.
// @ja メンバー 'note' の型は暗黙的に 'any' になります。

  annotate(note: string): void {
    this.note = note;
  }
}

// @example fixed
class Order {
  note = '';

  annotate(note: string): void {
    this.note = note;
  }
}
console.log(new Order().note.length);
// @prints 0
