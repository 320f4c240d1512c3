/** The en.md or ja.md of an error's page. */
export interface ErrorText {
  /** The first paragraph, which also explains the error wherever it shows. */
  readonly summary: string;
  readonly body: string;
}

/** Reads one. docs/errors.md describes the format. */
export function parseErrorText(markdown: string): ErrorText {
  const text = markdown.replace(/^<!--.*-->/, '').trim();
  const [summary = '', ...rest] = text.split(/\r?\n/);
  return { summary, body: rest.join('\n') };
}
