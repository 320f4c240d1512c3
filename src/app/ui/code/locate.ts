/** Lines counted from 1, both ends included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/**
 * The block that starts on the one line containing `anchor`: that line, all that is indented
 * under it, and its closing bracket or tag. Undefined unless exactly one line matches.
 */
export function locate(code: string, anchor: string): LineRange | undefined {
  const lines = code.split('\n');
  const matches = lines.flatMap((line, index) => (line.includes(anchor) ? [index] : []));
  const [first] = matches;
  if (first === undefined || matches.length > 1) return undefined;

  const indents = lines.map((line) => line.search(/\S/));
  const depth = indents[first] ?? 0;
  let last = first;
  for (const [index, indent] of indents.entries()) {
    if (index <= first || indent === -1) continue;
    const closes = indent === depth && /^\s*([)\]}>]|<\/|\/>)/.test(lines[index] ?? '');
    if (indent <= depth && !closes) break;
    last = index;
  }
  return { first: first + 1, last: last + 1 };
}
