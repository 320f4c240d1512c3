export { lastOf, totalOf, type Line } from './basket.js';

// @filename: basket.js
/** @typedef {{ title: string, yen: number, count?: number }} Line */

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
 * @param {readonly T[]} items
 * @returns {T | undefined}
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
