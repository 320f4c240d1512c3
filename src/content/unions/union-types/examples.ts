// @example either
type Table = number | string;

function serve(table: Table) {
  console.log(`Serve table ${table}`);
}

serve(7);
serve('Terrace');
serve(true);
// @error 2345 6-10
// @en Argument of type 'boolean' is not assignable to parameter of type 'Table'.
// @ja 型 'boolean' の引数を型 'Table' のパラメーターに割り当てることはできません。
// @prints Serve table 7
// @prints Serve table Terrace
// @prints Serve table true

// @example choices
type Course = 'starter' | 'main' | 'dessert';

let course: Course = 'starter';
course = 'main';
course = 'supper';
// @error 2322 0-6
// @en Type '"supper"' is not assignable to type 'Course'.
// @ja 型 '"supper"' を型 'Course' に割り当てることはできません。

// @example common
function placeCard(table: number | string) {
  console.log(table.toString());
  console.log(table.toUpperCase());
// @error 2339 20-31
// @en Property 'toUpperCase' does not exist on type 'string | number'.
// @en   Property 'toUpperCase' does not exist on type 'number'.
// @ja プロパティ 'toUpperCase' は型 'string | number' に存在しません。
// @ja   プロパティ 'toUpperCase' は型 'number' に存在しません。
}

placeCard(7);
// @prints 7
// @throws TypeError: table.toUpperCase is not a function

// @example shared
type Office = { ward: string; floor: number };
type Park = { ward: string; gate: string };

function directions(place: Office | Park) {
  console.log(place.ward);
  console.log(place.floor);
// @error 2339 20-25
// @en Property 'floor' does not exist on type 'Office | Park'.
// @en   Property 'floor' does not exist on type 'Park'.
// @ja プロパティ 'floor' は型 'Office | Park' に存在しません。
// @ja   プロパティ 'floor' は型 'Park' に存在しません。
}

directions({ ward: 'Taito', gate: 'South' });
// @prints Taito
// @prints undefined

// @example at-least-one
type Order = { dish: string } | { drink: string };

const lunch: Order = { dish: 'Soba' };
const both: Order = { dish: 'Soba', drink: 'Green tea' };
const neither: Order = {};
// @error 2322 6-13
// @en Type '{}' is not assignable to type 'Order'.
// @ja 型 '{}' を型 'Order' に割り当てることはできません。

// @example arrays
const mixed: (number | string)[] = [7, 'Terrace'];
const uniform: number[] | string[] = ['Terrace', 'Garden'];

console.log(mixed.length + uniform.length);
// @prints 4
