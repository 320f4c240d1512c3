import { formatWithOptions, inspect } from 'node-inspect-extracted';

const DEPTH = 6;
const MAX_TABLE_ROWS = 1000;
/** Parts of an error that are not enumerable. The last two are a SuppressedError's. */
const HIDDEN_PARTS = ['errors', 'cause', 'error', 'suppressed'];

const errorsBeingShown = new Set<Error>();

// A promise's state cannot be read, and an error's stack differs between engines.
Reflect.defineProperty(Promise.prototype, inspect.custom, { value: () => 'Promise { … }' });
Reflect.defineProperty(Error.prototype, inspect.custom, { value: showError });

/** The arguments of `console.log`, as Node prints them. */
export function format(...values: unknown[]): string {
  return formatWithOptions({ depth: DEPTH }, ...values);
}

/** A thrown value, even one whose getters throw. */
export function describe(value: unknown): string {
  try {
    return format('%O', value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** Tab-separated rows under a row of headings, or undefined for a value that has no rows. */
export function formatTable(data: unknown, wanted: unknown): string | undefined {
  if (!isObject(data)) return undefined;
  const entries: [string, unknown][] = Object.entries(
    data instanceof Map || data instanceof Set ? [...data] : data,
  ).slice(0, MAX_TABLE_ROWS);
  if (entries.length === 0) return undefined;

  const columns = Array.isArray(wanted)
    ? wanted.map(String)
    : [...new Set(entries.flatMap(([, row]) => (isObject(row) ? Object.keys(row) : [])))];
  const hasValues = entries.some(([, row]) => !isObject(row));
  const cell = (value: unknown): string => inspect(value, { depth: 1, breakLength: Infinity });
  const rows = entries.map(([index, row]) => [
    index,
    ...columns.map((key) => (isObject(row) && key in row ? cell(Reflect.get(row, key)) : '')),
    ...(hasValues ? [isObject(row) ? '' : cell(row)] : []),
  ]);
  return [['(index)', ...columns, ...(hasValues ? ['Value'] : [])], ...rows]
    .map((cells) => cells.map((text) => text.replace(/\s*[\t\n]\s*/g, ' ')).join('\t'))
    .join('\n');
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The name and message, then each further part on an indented line. */
function showError(this: Error, depth: number): string {
  const name = (this.name === 'Error' && this.constructor.name) || this.name;
  const heading = Error.prototype.toString.call({ name, message: this.message });
  if (errorsBeingShown.has(this)) return `[Circular ${heading}]`;
  if (depth < 0) return heading;

  const keys = new Set([
    ...Object.keys(this),
    ...HIDDEN_PARTS.filter((key) => Object.hasOwn(this, key)),
  ]);
  for (const key of ['name', 'message', 'stack']) keys.delete(key);
  errorsBeingShown.add(this);
  try {
    const parts = [...keys].map((key) =>
      `${key}: ${inspect(Reflect.get(this, key), { depth: depth - 1 })}`.replace(/^/gm, '  '),
    );
    return [heading, ...parts].join('\n');
  } finally {
    errorsBeingShown.delete(this);
  }
}
