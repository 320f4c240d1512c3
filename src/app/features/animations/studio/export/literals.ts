import { Frame } from '../design/frames';

/** The value needs no escaping: a valid design holds no quote or backslash. */
export function literal(value: string | number): string {
  return typeof value === 'string' ? `'${value}'` : String(value);
}

/** An object literal with one property to a line. */
export function objectLiteral(properties: Frame['styles'], write = literal): string {
  const lines = Object.entries(properties).map(([name, value]) => `${name}: ${write(value)},`);
  return `{\n${indent(lines, 1)}\n}`;
}

export function indent(blocks: readonly string[], levels: number): string {
  return blocks.join('\n').replace(/^/gm, '  '.repeat(levels));
}
