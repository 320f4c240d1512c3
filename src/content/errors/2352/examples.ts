// @example fails
const typed: string = '12';
const guests = typed as number;
// @error 2352 15-30
// @en Conversion of type 'string' to type 'number' may be a mistake because neither type sufficiently overlaps with the other. If this was intentional, convert the expression to 'unknown' first.
// @ja 型 'string' から型 'number' への変換は、互いに十分に重複できないため間違っている可能性があります。意図的にそうする場合は、まず式を 'unknown' に変換してください。
console.log(guests + 1);
// @prints 121

// @example fixed
const typed: string = '12';
const guests = Number(typed);
console.log(guests + 1);
// @prints 13
