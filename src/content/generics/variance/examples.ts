// @example covariant
type Dish = { name: string };
type Sushi = { name: string; fish: string };
type Supplier<T> = { next: () => T };

const market: Supplier<Sushi> = {
  next: () => ({ name: 'Nigiri', fish: 'tuna' }),
};
const kitchen: Supplier<Dish> = market;
console.log(kitchen.next().name);
// @prints Nigiri

// @example contravariant
type Dish = { name: string };
type Sushi = { name: string; fish: string };
type Packer<T> = { pack: (item: T) => string };

const general: Packer<Dish> = { pack: (dish) => dish.name };
const expert: Packer<Sushi> = { pack: (sushi) => sushi.fish };

const forSushi: Packer<Sushi> = general;
const forDishes: Packer<Dish> = expert;
// @error 2322 6-15
// @en Type 'Packer<Sushi>' is not assignable to type 'Packer<Dish>'.
// @en   Property 'fish' is missing in type 'Dish' but required in type 'Sushi'.
// @ja 型 'Packer<Sushi>' を型 'Packer<Dish>' に割り当てることはできません。
// @ja   プロパティ 'fish' は型 'Dish' にありませんが、型 'Sushi' では必須です。
// @related 2
// @en 'fish' is declared here.
// @ja 'fish' はここで宣言されています。
console.log(forDishes.pack({ name: 'Soba' }));
// @prints undefined

// @example arrays
type Dish = { name: string };
type Sushi = { name: string; fish: string };

function addSoba(dishes: Dish[]) {
  dishes.push({ name: 'Soba' });
}

const tray: Sushi[] = [{ name: 'Nigiri', fish: 'tuna' }];
addSoba(tray);
console.log(tray.map((sushi) => sushi.fish.toUpperCase()));
// @throws TypeError: Cannot read properties of undefined (reading 'toUpperCase')

// @example readonly
type Dish = { name: string };
type Sushi = { name: string; fish: string };

function withSoba(dishes: readonly Dish[]): Dish[] {
  return [...dishes, { name: 'Soba' }];
}

const tray: Sushi[] = [{ name: 'Nigiri', fish: 'tuna' }];
console.log(withSoba(tray).length, tray.length);
// @prints 2 1

// @example annotations
interface Supplier<out T> {
  next: () => T;
}

interface Packer<in T> {
  pack: (item: T) => string;
}

interface Fridge<out T> {
// @error 2636 17-22
// @en Type 'Fridge<sub-T>' is not assignable to type 'Fridge<super-T>' as implied by variance annotation.
// @en   Types of property 'store' are incompatible.
// @en     Type '(item: sub-T) => void' is not assignable to type '(item: super-T) => void'.
// @en       Types of parameters 'item' and 'item' are incompatible.
// @en         Type 'super-T' is not assignable to type 'sub-T'.
// @ja 型 'Fridge<sub-T>' は、差異注釈によって暗黙的に示されているように、型 'Fridge<super-T>' に割り当てできません。
// @ja   プロパティ 'store' の型に互換性がありません。
// @ja     型 '(item: sub-T) => void' を型 '(item: super-T) => void' に割り当てることはできません。
// @ja       パラメーター 'item' および 'item' は型に互換性がありません。
// @ja         型 'super-T' を型 'sub-T' に割り当てることはできません。
  next: () => T;
  store: (item: T) => void;
}
