// @example modifiers
interface Dish {
  name: string;
  price: number;
}

function edit(dish: Readonly<Dish>, patch: Partial<Dish>): Dish {
  return { ...dish, ...patch };
}

const soba = { name: 'Soba', price: 900 };
console.log(edit(soba, { price: 950 }));
console.log(edit(soba, { price: undefined }));
edit(soba, { price: null });
// @error 2322 13-18
// @en Type 'null' is not assignable to type 'number | undefined'.
// @ja 型 'null' を型 'number | undefined' に割り当てることはできません。
// @related 3
// @en The expected type comes from property 'price' which is declared here on type 'Partial<Dish>'
// @ja 予期された型は、型 'Partial<Dish>' に対してここで宣言されたプロパティ 'price' から取得されています

type Complete = Required<{ note?: string }>;
//   ^? type Complete = { note: string; }
// @prints { name: 'Soba', price: 950 }
// @prints { name: 'Soba', price: undefined }

// @example keys
interface Dish {
  name: string;
  price: number;
  cost: number;
}

type Label = Pick<Dish, 'name'>;
//   ^? type Label = { name: string; }
type Public = Omit<Dish, 'cost'>;
//   ^? type Public = { name: string; price: number; }
type Typo = Omit<Dish, 'cots'>;
//   ^? type Typo = { name: string; price: number; cost: number; }
type Stock = Record<'small' | 'large', number>;
//   ^? type Stock = { small: number; large: number; }

const soba: Dish = { name: 'Soba', price: 900, cost: 310 };
const shown: Public = soba;
console.log(shown);
// @prints { name: 'Soba', price: 900, cost: 310 }

// @example unions
type Payment =
  | { kind: 'cash'; tendered: number }
  | { kind: 'card'; last4: string };

type Card = Extract<Payment, { kind: 'card' }>;
//   ^? type Card = { kind: "card"; last4: string; }
type Cashless = Exclude<Payment['kind'], 'cash'>;
//   ^? type Cashless = "card"
type Ward = NonNullable<string | null | undefined>;
//   ^? type Ward = string

type Flattened = Omit<Payment, 'last4'>;
//   ^? type Flattened = { kind: "cash" | "card"; }

// @example functions
async function quote(ward: string, guests: number) {
  return { ward, yen: guests * 980 };
}

type Inputs = Parameters<typeof quote>;
//   ^? type Inputs = [ward: string, guests: number]
type Quote = Awaited<ReturnType<typeof quote>>;
//   ^? type Quote = { ward: string; yen: number; }

class Van {
  constructor(readonly seats: number) {}
}

type VanInputs = ConstructorParameters<typeof Van>;
//   ^? type VanInputs = [seats: number]
type Made = InstanceType<typeof Van>;
//   ^? type Made = Van
