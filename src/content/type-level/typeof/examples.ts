// @example from-value
const defaults = { ward: 'Minato', guests: 10, chilled: false };

type Booking = typeof defaults;
//   ^? type Booking = { ward: string; guests: number; chilled: boolean; }

const party: Booking = { ...defaults, guests: 40 };
console.log(party.guests, typeof party);
// @prints 40 object

// @example value-or-type
const FEES = { Minato: 500, Nerima: 900 };
const home = 'Minato';

type Wrong = FEES['Minato'];
// @error 2749 13-17
// @en 'FEES' refers to a value, but is being used as a type here. Did you mean 'typeof FEES'?
// @ja 'FEES' は値を参照していますが、ここでは型として使用されています。'typeof FEES' を意図していましたか?
type Right = (typeof FEES)[typeof home];
//   ^? type Right = number

// @example lookup
interface Order {
  delivery: { ward: string; floor?: number };
  lines: { dish: string; count: number }[];
}

type Floor = Order['delivery']['floor'];
//   ^? type Floor = number | undefined
type Line = Order['lines'][number];
//   ^? type Line = { dish: string; count: number; }

// @example as-const
const BOXES = {
  small: { yen: 800, sides: ['pickles'] },
  large: { yen: 1200, sides: ['pickles', 'soup'] },
} as const;

type Size = keyof typeof BOXES;
//   ^? type Size = "small" | "large"
type Box = (typeof BOXES)[Size];
type Side = Box['sides'][number];
//   ^? type Side = "pickles" | "soup"

const size: Size = 'medium';
// @error 2322 6-10
// @en Type '"medium"' is not assignable to type '"small" | "large"'.
// @ja 型 '"medium"' を型 '"small" | "large"' に割り当てることはできません。
