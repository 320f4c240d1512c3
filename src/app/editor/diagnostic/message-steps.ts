/** A stretch of a message: words, or the name or type that it quotes, without the quotes. */
export interface MessagePart {
  readonly text: string;
  readonly isQuoted: boolean;
}

/** One line of a compiler's message. Each gives the reason for the one that it is under. */
export interface Step {
  readonly depth: number;
  readonly parts: readonly MessagePart[];
  /** Nothing lies under it, so it is where the mismatch really is. */
  readonly isCause: boolean;
}

/** An apostrophe in a word is no quote, and neither is one in a string literal type. */
const QUOTED = /(?<!\w)'((?:"(?:[^"\\]|\\.)*"|[^'"])+)'(?!\w)/;
const TYPE_TOKEN = /"(?:[^"\\]|\\.)*"|`[^`]*`|\{ |;? \}|; |[^]/g;
const ONE_LINE_LENGTH = 36;

/** The lines of a message, which the compiler indents by two spaces for each level. */
export function stepsOf(message: string): Step[] {
  const lines = message.split('\n').filter((line) => line.trim());
  const depths = lines.map((line) => Math.floor(line.search(/\S/) / 2));
  return lines.map((line, index) => {
    const depth = depths[index] ?? 0;
    const parts = line.trim().split(QUOTED);
    return {
      depth,
      parts: parts.map((text, at) => ({ text, isQuoted: at % 2 === 1 })).filter(({ text }) => text),
      isCause: depth > 0 && (depths[index + 1] ?? 0) <= depth,
    };
  });
}

/** Gives each member of a long object type its own line. Only white space changes. */
export function formatType(type: string): string {
  if (type.length <= ONE_LINE_LENGTH) return type;
  let depth = 0;
  const lineBreak = (): string => `\n${'  '.repeat(Math.max(depth, 0))}`;
  return type.replace(TYPE_TOKEN, (token) => {
    if (token === '{ ') depth++;
    else if (token.endsWith(' }')) depth--;
    else if (token !== '; ') return token;
    return token.replace(' ', lineBreak());
  });
}
