/** A stretch of a lesson's body. */
export type Block =
  | { readonly kind: 'prose'; readonly markdown: string }
  | { readonly kind: 'example'; readonly name: string }
  | { readonly kind: 'figure'; readonly name: string; readonly caption: string };

export interface LessonText {
  readonly blocks: readonly Block[];
  readonly task: string;
  /** Each gives more away than the one before. */
  readonly hints: readonly string[];
  /** Why our solution is as it is. */
  readonly why: string;
}

/** Reads an en.md or ja.md. docs/lessons.md describes the format. */
export function parseLessonText(text: string): LessonText {
  const [rest = '', why = ''] = text.replace(/^<!--.*-->/, '').split(/^::why\s*$/m);
  const [body, task, ...hints] = rest.split(/^::(?:exercise|hint)\s*$/m).map((part) => part.trim());
  if (body === undefined || task === undefined || hints.length === 0)
    throw new SyntaxError('A lesson needs an ::exercise and a ::hint');
  return { blocks: parseBlocks(body), task, hints, why: why.trim() };
}

/** Cuts Markdown at its `::example` and `::figure` lines. */
export function parseBlocks(body: string): Block[] {
  const parts = body.split(/^(::(?:example|figure) .*)$/m).map((part) => part.trim());
  return parts.filter(Boolean).map(toBlock);
}

function toBlock(markdown: string): Block {
  const [, kind, name = '', caption = ''] = /^::(example|figure) (\S+) *(.*)/.exec(markdown) ?? [];
  if (kind === 'example') return { kind, name };
  return kind === 'figure' ? { kind, name, caption } : { kind: 'prose', markdown };
}
