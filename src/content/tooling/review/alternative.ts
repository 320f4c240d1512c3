// @answer types the courier in comments
import { price } from './courier.js';

declare global {
  var RUSH_YEN: number | undefined;
}

export type Quote =
  | { ok: true; yen: number }
  | { ok: false; reason: 'refused' | 'bad reply' };

function yenIn(reply: string): unknown {
  try {
    const data: unknown = JSON.parse(reply);
    const isObject = typeof data === 'object' && data !== null;
    return isObject && 'yen' in data ? data.yen : undefined;
  } catch {
    return undefined;
  }
}

export function quoteFor(ward: string, boxes: number): Quote {
  try {
    const yen = yenIn(price(ward, boxes));
    return typeof yen === 'number'
      ? { ok: true, yen: yen + (globalThis.RUSH_YEN ?? 0) }
      : { ok: false, reason: 'bad reply' };
  } catch {
    return { ok: false, reason: 'refused' };
  }
}

// @filename: courier.js
/**
 * @param {string} ward
 * @param {number} boxes
 */
export function price(ward, boxes) {
  if (boxes > 50) throw new Error('Too many boxes');
  if (ward === 'Ota') return '<h1>Closed today</h1>';
  if (ward === 'Kita') return '{ "yen": "ask" }';
  if (ward === 'Adachi') return 'null';
  const yen = ward === 'Chiyoda' ? 0 : 400 + boxes * 20;
  return JSON.stringify({ yen });
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "allowJs": true,
    "checkJs": true,
    "noEmit": true,
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}

// @answer describes the courier in a declaration file
import { price } from './courier.js';

declare global {
  var RUSH_YEN: number | undefined;
}

export type Quote =
  | { ok: true; yen: number }
  | { ok: false; reason: 'refused' | 'bad reply' };

function yenIn(reply: string): unknown {
  try {
    const data: unknown = JSON.parse(reply);
    const isObject = typeof data === 'object' && data !== null;
    return isObject && 'yen' in data ? data.yen : undefined;
  } catch {
    return undefined;
  }
}

export function quoteFor(ward: string, boxes: number): Quote {
  try {
    const yen = yenIn(price(ward, boxes));
    return typeof yen === 'number'
      ? { ok: true, yen: yen + (globalThis.RUSH_YEN ?? 0) }
      : { ok: false, reason: 'bad reply' };
  } catch {
    return { ok: false, reason: 'refused' };
  }
}

// @filename: courier.d.ts
export function price(ward: string, boxes: number): string;

// @filename: courier.js
export function price(ward, boxes) {
  if (boxes > 50) throw new Error('Too many boxes');
  if (ward === 'Ota') return '<h1>Closed today</h1>';
  if (ward === 'Kita') return '{ "yen": "ask" }';
  if (ward === 'Adachi') return 'null';
  const yen = ward === 'Chiyoda' ? 0 : 400 + boxes * 20;
  return JSON.stringify({ yen });
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "allowJs": true,
    "checkJs": false,
    "noEmit": true,
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}

// @answer written from the task alone
import { price } from './courier.js';

declare global {
  var RUSH_YEN: number | undefined;
}

export type Quote = { ok: true; yen: number } | { ok: false; reason: 'refused' } | { ok: false; reason: 'bad reply' };

export function quoteFor(ward: string, boxes: number): Quote {
  let text: string;
  try {
    text = price(ward, boxes);
  } catch {
    return { ok: false, reason: 'refused' };
  }
  try {
    const reply: unknown = JSON.parse(text);
    if (reply instanceof Object && 'yen' in reply && typeof reply.yen === 'number') {
      return { ok: true, yen: reply.yen + (globalThis.RUSH_YEN ?? 0) };
    }
  } catch {}
  return { ok: false, reason: 'bad reply' };
}

// @filename: courier.js
export function price(ward, boxes) {
  if (boxes > 50) throw new Error('Too many boxes');
  if (ward === 'Ota') return '<h1>Closed today</h1>';
  if (ward === 'Kita') return '{ "yen": "ask" }';
  if (ward === 'Adachi') return 'null';
  const yen = ward === 'Chiyoda' ? 0 : 400 + boxes * 20;
  return JSON.stringify({ yen });
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "allowJs": true,
    "checkJs": false,
    "noEmit": true,
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}
