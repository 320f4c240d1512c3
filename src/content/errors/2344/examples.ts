// @example fails
type Dish = { name: string; yen: number };

type PriceTag = Pick<Dish, 'name' | 'price'>;
// @error 2344 27-43
// @en Type '"name" | "price"' does not satisfy the constraint 'keyof Dish'.
// @en   Type '"price"' is not assignable to type 'keyof Dish'.
// @ja 型 '"name" | "price"' は制約 'keyof Dish' を満たしていません。
// @ja   型 '"price"' を型 'keyof Dish' に割り当てることはできません。

// @example fixed
type Dish = { name: string; yen: number };

type PriceTag = Pick<Dish, 'name' | 'yen'>;
const tag: PriceTag = { name: 'Bento', yen: 980 };
console.log(tag.yen);
// @prints 980
