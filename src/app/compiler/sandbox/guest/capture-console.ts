import type { Level, Send } from '../messages';
import { format, formatTable } from './format-values';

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

/** Gives `console` the methods of a browser's, printing as text. */
export function captureConsole(send: Send): void {
  const counts = new Map<string, number>();
  const clocks = new Map<string, number>();
  let indent = '';
  const printer =
    (kind: Level) =>
    (...values: unknown[]): void =>
      send({ kind, text: format(...values).replace(/^/gm, indent) });
  const [log, warn, error] = [printer('log'), printer('warn'), printer('error')];
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    indent += '  ';
  };
  const timeLog = (label = 'default', ...values: unknown[]): void => {
    const start = clocks.get(label);
    if (start === undefined) warn(`Timer '${label}' does not exist`);
    else log('%s: %sms', label, (performance.now() - start).toFixed(1), ...values);
  };

  Object.assign(console, {
    log,
    info: log,
    debug: log,
    dirxml: log,
    warn,
    error,
    trace: (...values: unknown[]) => log(values.length > 0 ? format(...values) : 'console.trace'),
    dir: (value: unknown) => log('%O', value),
    table: (value: unknown, columns?: unknown) => {
      const text = formatTable(value, columns);
      if (text === undefined) log(value);
      else send({ kind: 'table', text });
    },
    clear: () => {
      indent = '';
      send({ kind: 'clear', text: '' });
    },
    assert: (holds: unknown, ...values: unknown[]) => {
      if (!holds) error(`Assertion failed${values.length > 0 ? `: ${format(...values)}` : ''}`);
    },
    count: (label = 'default') => {
      const count = (counts.get(label) ?? 0) + 1;
      counts.set(label, count);
      log(`${label}: ${count}`);
    },
    countReset: (label = 'default') => {
      if (counts.has(label)) counts.set(label, 0);
      else warn(`Count for '${label}' does not exist`);
    },
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    time: (label = 'default') => {
      if (clocks.has(label)) warn(`Timer '${label}' already exists`);
      else clocks.set(label, performance.now());
    },
    timeLog,
    timeEnd: (label = 'default') => {
      timeLog(label);
      clocks.delete(label);
    },
  });
}
