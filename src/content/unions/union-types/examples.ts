// @example either
type Table = number | string;
type Course = 'starter' | 'main' | 'dessert';

function serve(course: Course, table: Table) {
  console.log(`${course} to ${table}`);
}

serve('main', 7);
serve('dessert', 'Terrace');
serve('supper', 7);
// @error 2345 6-14
// @en Argument of type '"supper"' is not assignable to parameter of type 'Course'.
// @ja 型 '"supper"' の引数を型 'Course' のパラメーターに割り当てることはできません。
// @prints main to 7
// @prints dessert to Terrace
// @prints supper to 7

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
