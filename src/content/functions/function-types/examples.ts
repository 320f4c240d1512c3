// @example counted
function cost(price: number, guests: number) {
  return price * guests;
}

console.log(cost(980));
// @error 2554 12-16
// @en Expected 2 arguments, but got 1.
// @ja 2 個の引数が必要ですが、1 個指定されました。
// @related 1
// @en An argument for 'guests' was not provided.
// @ja 'guests' の引数が指定されていません。
// @prints NaN

// @example optional
function ticket(dish: string, count = 1, note?: string) {
  return `${count} x ${dish} (${note ?? 'as usual'})`;
}

console.log(ticket('Soba'));
console.log(ticket('Soba', 3));
console.log(ticket('Soba', undefined, 'cold'));
// @prints 1 x Soba (as usual)
// @prints 3 x Soba (as usual)
// @prints 1 x Soba (cold)

// @example rest
function route(van: number, ...wards: string[]) {
  return `Van ${van}: ${wards.join(', ')}`;
}

console.log(route(1, 'Minato'));
console.log(route(2, 'Taito', 'Sumida', 'Koto'));
// @prints Van 1: Minato
// @prints Van 2: Taito, Sumida, Koto

// @example step
type Step = (subtotal: number) => number;

const coupon: Step = (yen) => yen - 500;
//                    ^? (parameter) yen: number
console.log(coupon(2000));

const receipt: Step = (yen) => `${yen} yen`;
// @error 2322 31-43
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。
// @related 1
// @en The expected type comes from the return type of this signature.
// @ja 予期された型は、このシグネチャの戻り値の型に基づいています。
// @prints 1500

// @example callback
function cook(
  dishes: string[],
  onReady: (dish: string, left: number) => void,
): void {
  let left = dishes.length;
  for (const dish of dishes) onReady(dish, --left);
}

cook(['Soba', 'Udon'], (dish, left) => console.log(dish, left));
cook(['Tempura'], (dish) => console.log(`${dish} is ready`));
// @prints Soba 1
// @prints Udon 0
// @prints Tempura is ready
