// @answer uses property tags, and infers the result
export { lastOf, totalOf, type Line } from './basket.js';

// @filename: basket.js
/**
 * One line of a basket.
 * @typedef {object} Line
 * @property {string} title
 * @property {number} yen
 * @property {number} [count]
 */

/**
 * @param {readonly Line[]} lines
 * @param {number} [discount]
 * @returns {number}
 */
export function totalOf(lines, discount) {
  let total = 0;
  for (const line of lines) total += line.yen * (line.count ?? 1);
  return total - (discount ?? 0);
}

/**
 * @template T
 * @param {Array<T>} items
 */
export function lastOf(items) {
  return items.at(-1);
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "allowJs": true,
    "checkJs": true,
    "noEmit": true,
    "strict": true
  }
}

// @answer written from the task alone
export { lastOf, totalOf, type Line } from './basket.js';

// @filename: basket.js
/** @typedef {{ title: string, yen: number, count?: number }} Line */

/**
 * @param {Array<Line>} lines
 * @param {number=} discount
 */
export function totalOf(lines, discount) {
  let total = 0;
  for (const line of lines) total += line.yen * (line.count ?? 1);
  return total - (discount ?? 0);
}

/**
 * @template Item
 * @param {Item[]} items
 */
export function lastOf(items) {
  return items.at(-1);
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "allowJs": true,
    "checkJs": true,
    "noEmit": true,
    "strict": true
  }
}
