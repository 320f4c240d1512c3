// @example collapsed
type Payment =
  | { id: number; kind: 'cash'; tendered: number }
  | { id: number; kind: 'card'; last4: string };

type Draft = Omit<Payment, 'id'>;
//   ^? type Draft = { kind: "cash" | "card"; }

const draft: Draft = { kind: 'card', last4: '4242' };
// @error 2353 37-42
// @en Object literal may only specify known properties, and 'last4' does not exist in type 'Draft'.
// @ja オブジェクト リテラルは既知のプロパティのみ指定できます。'last4' は型 'Draft' に存在しません。

// @example omit-each
type Payment =
  | { id: number; kind: 'cash'; tendered: number }
  | { id: number; kind: 'card'; last4: string };

type KeyOfEach<T> = T extends unknown ? keyof T : never;

type OmitEach<T, Keys extends KeyOfEach<T>> =
  T extends unknown ? Omit<T, Keys> : never;

type Key = KeyOfEach<Payment>;
//   ^? type Key = "id" | "kind" | "tendered" | "last4"

const draft: OmitEach<Payment, 'id'> = {
  kind: 'card',
  last4: '4242',
};
console.log(draft.last4);
// @prints 4242

// @example either
type Loose = { table: number } | { address: string };

const muddle: Loose = { table: 4, address: 'Shiba 1-2' };

type Place =
  | { table: number; address?: never }
  | { address: string; table?: never };

const inside: Place = { table: 4 };
const both: Place = { table: 4, address: 'Shiba 1-2' };
// @error 2322 6-10
// @en Type '{ table: number; address: string; }' is not assignable to type 'Place'.
// @en   Types of property 'address' are incompatible.
// @en     Type 'string' is not assignable to type 'undefined'.
// @ja 型 '{ table: number; address: string; }' を型 'Place' に割り当てることはできません。
// @ja   プロパティ 'address' の型に互換性がありません。
// @ja     型 'string' を型 'undefined' に割り当てることはできません。

// @example one-of
type OneOf<T, Key extends keyof T = keyof T> =
  Key extends unknown
    ? Pick<T, Key> & { [K in Exclude<keyof T, Key>]?: never }
    : never;

type Discount = OneOf<{
  yen: number;
  percent: number;
  coupon: string;
}>;

const spring: Discount = { percent: 10 };
const greedy: Discount = { percent: 10, coupon: 'SAKURA' };
// @error 2322 6-12
// @en Type '{ percent: number; coupon: string; }' is not assignable to type 'Discount'.
// @en   Types of property 'coupon' are incompatible.
// @en     Type 'string' is not assignable to type 'undefined'.
// @ja 型 '{ percent: number; coupon: string; }' を型 'Discount' に割り当てることはできません。
// @ja   プロパティ 'coupon' の型に互換性がありません。
// @ja     型 'string' を型 'undefined' に割り当てることはできません。
