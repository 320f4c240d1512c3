// @example sizes
enum Size {
  Small = 1,
  Regular,
  Large,
}

function riceGrams(size: Size): number {
  return size === Size.Large ? 300 : 200;
}

console.log(Size.Large, riceGrams(Size.Large));
// @prints 3 300

// @example reverse
enum Size {
  Small,
  Large,
}

console.log(Size[1]);
console.log(Object.keys(Size));
// @prints Large
// @prints [ '0', '1', 'Small', 'Large' ]
// @emits var Size;
// @emits (function (Size) {
// @emits     Size[Size["Small"] = 0] = "Small";
// @emits     Size[Size["Large"] = 1] = "Large";
// @emits })(Size || (Size = {}));
// @emits console.log(Size[1]);
// @emits console.log(Object.keys(Size));
// @emits export {};

// @example any-number
enum Size {
  Small,
  Large,
}

const written: Size = 100;
// @error 2322 6-13
// @en Type '100' is not assignable to type 'Size'.
// @ja 型 '100' を型 'Size' に割り当てることはできません。

const scanned: Size = Number('100');
const label = Size[scanned];
//    ^? const label: string
console.log(label);
// @prints undefined

// @example other-enum
enum Size {
  Small,
  Large,
}

enum Spice {
  Mild,
  Hot,
}

const size: Size = Spice.Hot;
// @error 2322 6-10
// @en Type 'Spice.Hot' is not assignable to type 'Size'.
// @ja 型 'Spice.Hot' を型 'Size' に割り当てることはできません。
console.log(Size[Spice.Hot]);
// @prints Large
