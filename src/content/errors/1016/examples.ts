// @example fails
function label(note?: string, dish: string): string {
// @error 1016 30-34
// @en A required parameter cannot follow an optional parameter.
// @ja 必須パラメーターを省略可能なパラメーターの後に指定することはできません。
  return note ? `${dish} (${note})` : dish;
}

// @example fixed
function label(dish: string, note?: string): string {
  return note ? `${dish} (${note})` : dish;
}
console.log(label('Bento'));
// @prints Bento
