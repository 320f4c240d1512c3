// @example too-little
interface Priced {
  price: number;
}

function cheaper(a: Priced, b: Priced): Priced {
  return a.price <= b.price ? a : b;
}

const soba = { name: 'Soba', price: 900 };
const sushi = { name: 'Sushi', price: 1800 };
console.log(cheaper(soba, sushi).name);
// @error 2339 33-37
// @en Property 'name' does not exist on type 'Priced'.
// @ja プロパティ 'name' は型 'Priced' に存在しません。
// @prints Soba

// @example constrained
function cheaper<T extends { price: number }>(a: T, b: T): T {
  return a.price <= b.price ? a : b;
}

const soba = { name: 'Soba', price: 900 };
const sushi = { name: 'Sushi', price: 1800 };
const dish = cheaper(soba, sushi);
//    ^? const dish: { name: string; price: number; }

const van = { seats: 2, price: 3000 };
const lorry = { seats: 3, price: 8000 };
console.log(dish.name, cheaper(van, lorry).seats);
// @prints Soba 2

// @example length
function longer<T extends { length: number }>(a: T, b: T): T {
  return a.length >= b.length ? a : b;
}

console.log(longer(['Soba'], ['Sushi', 'Tea']));
console.log(longer('Ota', 'Minato'));
longer(980, 1200);
// @error 2345 7-10
// @en Argument of type 'number' is not assignable to parameter of type '{ length: number; }'.
// @ja 型 'number' の引数を型 '{ length: number; }' のパラメーターに割り当てることはできません。
// @prints [ 'Sushi', 'Tea' ]
// @prints Minato

// @example literals
function plain<T>(ward: T) {
  return { ward };
}

function exact<T extends string>(ward: T) {
  return { ward };
}

const loose = plain('Minato');
//    ^? const loose: { ward: string; }
const tight = exact('Minato');
//    ^? const tight: { ward: "Minato"; }
exact(23);
// @error 2345 6-8
// @en Argument of type 'number' is not assignable to parameter of type 'string'.
// @ja 型 'number' の引数を型 'string' のパラメーターに割り当てることはできません。

// @example not-a-t
interface Priced {
  price: number;
}

function onTheHouse<T extends Priced>(item: T): T {
  return { price: 0 };
// @error 2322 2-8
// @en Type '{ price: number; }' is not assignable to type 'T'.
// @en   '{ price: number; }' is assignable to the constraint of type 'T', but 'T' could be instantiated with a different subtype of constraint 'Priced'.
// @ja 型 '{ price: number; }' を型 'T' に割り当てることはできません。
// @ja   '{ price: number; }' は型 'T' の制約に代入できますが、'T' は制約 'Priced' の別のサブタイプでインスタンス化できることがあります。
}

const soba = onTheHouse({ name: 'Soba', price: 900 });
console.log(soba.name);
// @prints undefined
