// @example fails
const menu = [{ name: 'Bento', yen: 980 }];

const dish = menu.find(({ name }) => name === 'Sushi');
console.log(dish.yen);
// @error 18048 12-16
// @en 'dish' is possibly 'undefined'.
// @ja 'dish' は 'undefined' の可能性があります。
// @throws TypeError: Cannot read properties of undefined (reading 'yen')

// @example fixed
const menu = [{ name: 'Bento', yen: 980 }];

const dish = menu.find(({ name }) => name === 'Sushi');
console.log(dish ? dish.yen : 'Not on the menu');
// @prints Not on the menu
