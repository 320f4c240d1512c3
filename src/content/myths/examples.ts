// @example null-everywhere
const prices = [980, 1200];
prices.push(null);
// @error 2345 12-16
// @en Argument of type 'null' is not assignable to parameter of type 'number'.
// @ja 型 'null' の引数を型 'number' のパラメーターに割り当てることはできません。

// @example empty-array-any
const seats = [];
seats.push(1);
const first: string = seats[0];
// @error 2322 6-11
// @en Type 'number' is not assignable to type 'string'.
// @ja 型 'number' を型 'string' に割り当てることはできません。

// @example never-accepts-all
function log(text: string): never { console.log(text); }
// @error 2534 28-33
// @en A function returning 'never' cannot have a reachable end point.
// @ja 'never' を返す関数には、到達可能なエンド ポイントがありません。

// @example tuple-push
const pair: [string, number] = ['Soba', 2];
pair.push(3);
console.log(pair.length);
// @prints 3

// @example throwing-arrow-void
const fail = () => { throw new Error('x'); };
const f: () => never = fail;
function stop() { throw new Error('x'); }
const g: () => never = stop;
// @error 2322 6-7
// @en Type '() => void' is not assignable to type '() => never'.
// @en   Type 'void' is not assignable to type 'never'.
// @ja 型 '() => void' を型 '() => never' に割り当てることはできません。
// @ja   型 'void' を型 'never' に割り当てることはできません。

// @example missing-arguments
function pack(dish: string, note: string | undefined) {}
pack('Soba');
// @error 2554 0-4
// @en Expected 2 arguments, but got 1.
// @ja 2 個の引数が必要ですが、1 個指定されました。
// @related 1
// @en An argument for 'note' was not provided.
// @ja 'note' の引数が指定されていません。

// @example getter-assign
class Dish { get title() { return 'Soba'; } }
new Dish().title = 'Udon';
// @error 2540 11-16
// @en Cannot assign to 'title' because it is a read-only property.
// @ja 読み取り専用プロパティであるため、'title' に代入することはできません。
// @throws TypeError: Cannot set property title of #<Dish> which has only a getter

// @example two-modifiers
class Dish { protected cost = 300; }
new Dish().cost;
// @error 2445 11-15
// @en Property 'cost' is protected and only accessible within class 'Dish' and its subclasses.
// @ja プロパティ 'cost' は保護されているため、クラス 'Dish' とそのサブクラス内でのみアクセスできます。

// @example private-runtime
class Till { private total = 5; }
console.log(new Till()['total']);
// @prints 5

// @example no-class-fields
class Till { #total = 5; label = 'A'; }
console.log(Object.keys(new Till()));
// @prints [ 'label' ]

// @example no-constructor
class Dish { constructor(readonly yen: number) {} }
class Bento extends Dish {}
new Bento();
// @error 2554 0-11
// @en Expected 1 arguments, but got 0.
// @ja 1 個の引数が必要ですが、0 個指定されました。
// @related 1
// @en An argument for 'yen' was not provided.
// @ja 'yen' の引数が指定されていません。

// @example public-constructor
class Clock { private constructor() {} }
new Clock();
// @error 2673 0-11
// @en Constructor of class 'Clock' is private and only accessible within the class declaration.
// @ja クラス 'Clock' のコンストラクターはプライベートであり、クラス宣言内でのみアクセス可能です。

// @example uninitialised-field
class Box { label!: string; }
console.log(new Box().label);
// @prints undefined

// @example decorators-flag
function traced<T extends Function>(method: T, context: ClassMethodDecoratorContext) { console.log(String(context.name)); return method; }
class Till { @traced open() {} }
// @prints open

// @example alias-implements
type Named = { title: string };
class Dish implements Named { title = 'Soba'; }
console.log(new Dish().title);
// @prints Soba

// @example index-key-kinds
interface Tags { [key: symbol]: string; [key: `data-${string}`]: string }
const tags: Tags = { 'data-id': '7' };
console.log(tags['data-id']);
// @prints 7

// @example readonly-runtime
const dish: { readonly price: number } = { price: 980 };
const alias: { price: number } = dish;
alias.price = 0;
console.log(dish.price);
// @prints 0

// @example untyped-map
const stock = new Map();
stock.set('Soba', 12);
const left: string = stock.get('Soba');
console.log(left);
// @prints 12

// @example enum-any-number
enum Size { S, M, L }
const size: Size = 100;
// @error 2322 6-10
// @en Type '100' is not assignable to type 'Size'.
// @ja 型 '100' を型 'Size' に割り当てることはできません。

// @example enum-cross-index
enum Size { S, M }
enum Spice { Mild, Hot }
console.log(Size[Spice.Hot]);
// @prints M

// @example string-enum-reverse
enum Day { Mon = 'monday' }
console.log(Day[Day.Mon]);
// @error 7053 12-24
// @en Element implicitly has an 'any' type because expression of type 'Day.Mon' can't be used to index type 'typeof Day'.
// @en   Property '[Day.Mon]' does not exist on type 'typeof Day'.
// @ja 型 'Day.Mon' の式を使用して型 'typeof Day' にインデックスを付けることはできないため、要素は暗黙的に 'any' 型になります。
// @ja   プロパティ '[Day.Mon]' は型 'typeof Day' に存在しません。
// @prints undefined

// @example string-enum-all
enum Day { Mon = 'monday' }
const day: Day = 'monday';
// @error 2322 6-9
// @en Type '"monday"' is not assignable to type 'Day'.
// @ja 型 '"monday"' を型 'Day' に割り当てることはできません。

// @example ambient-enum-values
declare enum Level { Low = 1, High = 2 }
console.log(Level.High);
// @throws ReferenceError: Level is not defined

// @example const-enum-object
const enum Size { S, M }
console.log(Object.keys(Size));
// @error 2475 24-28
// @en 'const' enums can only be used in property or index access expressions or the right hand side of an import declaration or export assignment or type query.
// @ja 'const' 列挙型は、プロパティまたはインデックスのアクセス式、インポート宣言またはエクスポートの代入の右辺、型のクエリにのみ使用できます。
// @throws ReferenceError: Size is not defined

// @example union-none
type Order = { dish: string } | { drink: string };
const order: Order = { dish: 'Soba', drink: 'Tea' };
console.log(order);
// @prints { dish: 'Soba', drink: 'Tea' }

// @example union-both
function show(o: { dish: string } | { drink: string }) { return o.dish; }
// @error 2339 66-70
// @en Property 'dish' does not exist on type '{ dish: string; } | { drink: string; }'.
// @en   Property 'dish' does not exist on type '{ drink: string; }'.
// @ja プロパティ 'dish' は型 '{ dish: string; } | { drink: string; }' に存在しません。
// @ja   プロパティ 'dish' は型 '{ drink: string; }' に存在しません。

// @example intersection-primitives
type Saved = { id: number } & { id: string };
const order: Saved = { id: 'A-7' };
// @error 2322 23-25
// @en Type 'string' is not assignable to type 'never'.
// @ja 型 'string' を型 'never' に割り当てることはできません。
// @related 1
// @en The expected type comes from property 'id' which is declared here on type 'Saved'
// @ja 予期された型は、型 'Saved' に対してここで宣言されたプロパティ 'id' から取得されています

// @example always-distributive
type R = (string | number) extends string ? 'yes' : 'no';
const r: R = 'yes';
// @error 2322 6-7
// @en Type '"yes"' is not assignable to type '"no"'.
// @ja 型 '"yes"' を型 '"no"' に割り当てることはできません。

// @example partial-nullable
const draft: Partial<{ title: string }> = { title: null };
// @error 2322 44-49
// @en Type 'null' is not assignable to type 'string | undefined'.
// @ja 型 'null' を型 'string | undefined' に割り当てることはできません。
// @related 1
// @en The expected type comes from property 'title' which is declared here on type 'Partial<{ title: string; }>'
// @ja 予期された型は、型 'Partial<{ title: string; }>' に対してここで宣言されたプロパティ 'title' から取得されています

// @example brand-arithmetic
type Yen = number & { readonly brand: 'Yen' };
const price = 980 as Yen;
const doubled: Yen = price * 2;
// @error 2322 6-13
// @en Type 'number' is not assignable to type 'Yen'.
// @en   Type 'number' is not assignable to type '{ readonly brand: "Yen"; }'.
// @ja 型 'number' を型 'Yen' に割り当てることはできません。
// @ja   型 'number' を型 '{ readonly brand: "Yen"; }' に割り当てることはできません。
