// @example fails
type Dish = { name: string; yen: number };
const loadDish = async () => ({ name: 'Bento', yen: 980 });

const dish: Dish = loadDish();
// @error 2739 6-10
// @en Type 'Promise<{ name: string; yen: number; }>' is missing the following properties from type 'Dish': name, yen
// @ja 型 'Promise<{ name: string; yen: number; }>' には 型 'Dish' からの次のプロパティがありません: name, yen
console.log(dish.yen);
// @prints undefined

// @example fixed
type Dish = { name: string; yen: number };
const loadDish = async () => ({ name: 'Bento', yen: 980 });

const dish: Dish = await loadDish();
console.log(dish.yen);
// @prints 980
