export type Block =
  { readonly markdown: string; readonly example?: undefined } | { readonly example: string };

export interface LessonText {
  readonly blocks: readonly Block[];
  readonly task: string;
  readonly hint: string;
}

/** Reads an en.md or ja.md: prose with `::example name` lines, then `::exercise`, then `::hint`. */
export function parseLessonText(text: string): LessonText {
  const [body, task, hint] = text.replace(/^<!--.*-->/, '').split(/^::(?:exercise|hint)\s*$/m);
  if (body === undefined || task === undefined || hint === undefined) {
    throw new SyntaxError('A lesson needs an ::exercise and a ::hint');
  }
  const blocks = body
    .split(/^::example (\S+)\s*$/m)
    .map((part, index): Block => (index % 2 ? { example: part } : { markdown: part.trim() }))
    .filter((block) => block.example !== undefined || block.markdown !== '');
  return { blocks, task: task.trim(), hint: hint.trim() };
}
