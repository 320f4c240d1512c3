const roundDown = require('./round.cjs');
const { BOX_YEN } = require('./order.js');

function billFor(order) {
  return roundDown(order.boxes * BOX_YEN - order.discount);
}

module.exports = { billFor };

// @filename: order.ts
export interface Order {
  boxes: number;
  discount: number;
}

export const BOX_YEN = 980;

// @filename: round.cjs
module.exports = function (yen = 0) {
  return Math.floor(yen / 100) * 100;
};

// @filename: tsconfig.json
{ "compilerOptions": { "verbatimModuleSyntax": true } }
