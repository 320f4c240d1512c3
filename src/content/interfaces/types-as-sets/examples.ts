// @example subsets
type Size = 'small' | 'large';

function copy(one: 'small', size: Size, text: string) {
  const a: Size = one;
  const b: string = size;
  const c: Size = text;
// @error 2322 8-9
// @en Type 'string' is not assignable to type 'Size'.
// @ja 型 'string' を型 'Size' に割り当てることはできません。
}

// @example members
type Named = { name: string };
type Priced = { yen: number };

function label(both: Named & Priced, either: Named | Priced) {
  console.log(both.name, both.yen);
  console.log(either.name);
// @error 2339 21-25
// @en Property 'name' does not exist on type 'Named | Priced'.
// @en   Property 'name' does not exist on type 'Priced'.
// @ja プロパティ 'name' は型 'Named | Priced' に存在しません。
// @ja   プロパティ 'name' は型 'Priced' に存在しません。
}

label({ name: 'Soba', yen: 780 }, { yen: 150 });
// @prints Soba 780
// @prints undefined

// @example braces
const dish: {} = { name: 'Soba' };
const guests: {} = 12;
const note: {} = '';
const nothing: {} = null;
// @error 2322 6-13
// @en Type 'null' is not assignable to type '{}'.
// @ja 型 'null' を型 '{}' に割り当てることはできません。

// @example object
function nameOf(value: object): string {
  return 'name' in value ? String(value.name) : 'No name';
}

console.log(nameOf({ name: 'Soba' }));
console.log(nameOf([980, 1200]));
// @prints Soba
// @prints No name

// @example wrappers
function greeting(): String {
  return 'Welcome';
}

const sign: string = greeting();
// @error 2322 6-10
// @en Type 'String' is not assignable to type 'string'.
// @en   'string' is a primitive, but 'String' is a wrapper object. Prefer using 'string' when possible.
// @ja 型 'String' を型 'string' に割り当てることはできません。
// @ja   'string' はプリミティブですが、'String' はラッパー オブジェクトです。できれば 'string' をご使用ください。
