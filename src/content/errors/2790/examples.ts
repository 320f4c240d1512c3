// @example fails
const dish = { name: 'Bento', yen: 980, cost: 410 };

delete dish.cost;
// @error 2790 7-16
// @en The operand of a 'delete' operator must be optional.
// @ja 'delete' 演算子のオペランドはオプションである必要があります。
console.log(dish.yen - dish.cost);
// @prints NaN

// @example fixed
const dish = { name: 'Bento', yen: 980, cost: 410 };

const { cost, ...forCustomers } = dish;
console.log(forCustomers);
// @prints { name: 'Bento', yen: 980 }
