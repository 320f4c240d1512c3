import { formatWithOptions, inspect } from 'node-inspect-extracted';
import type { Level, Send } from '../messages';

const MAX_LINES = 2000;
const MAX_CHARACTERS = 500_000;

/** Passes output on until there is too much of it, then reports a flood, once. */
export function limitOutput(send: Send): Send {
  let lines = 0;
  let room = MAX_CHARACTERS;
  return (message) => {
    if (!('text' in message) || room < 0) return;
    if (++lines <= MAX_LINES) send({ ...message, text: message.text.slice(0, room) });
    room = lines > MAX_LINES ? -1 : room - message.text.length;
    if (room < 0) send({ kind: 'flood' });
  };
}

/** Makes `console` print values as Node does, as text. */
export function captureConsole(send: Send): void {
  // Stack frames would point into generated code, and a promise's state cannot be read.
  Reflect.set(Error, 'stackTraceLimit', 0);
  Reflect.defineProperty(Promise.prototype, inspect.custom, { value: () => 'Promise { … }' });

  const counts = new Map<string, number>();
  const clocks = new Map<string, number>();
  let indent = '';
  const printer =
    (kind: Level) =>
    (...values: unknown[]): void =>
      send({ kind, text: formatWithOptions({ depth: 6 }, ...values).replace(/^/gm, indent) });
  const log = printer('log');
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    indent += '  ';
  };
  const timeLog = (label = 'default'): void =>
    log(`${label}: ${(performance.now() - (clocks.get(label) ?? 0)).toFixed(1)}ms`);

  Object.assign(console, {
    log,
    info: log,
    debug: log,
    trace: log,
    dir: (value: unknown) => log('%O', value),
    table: (value: unknown) => log(value),
    warn: printer('warn'),
    error: printer('error'),
    assert: (holds: unknown, ...values: unknown[]) => {
      if (!holds) printer('error')('Assertion failed', ...values);
    },
    count: (label = 'default') => {
      const count = (counts.get(label) ?? 0) + 1;
      counts.set(label, count);
      log(`${label}: ${count}`);
    },
    countReset: (label = 'default') => void counts.delete(label),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    time: (label = 'default') => void clocks.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  });
}
