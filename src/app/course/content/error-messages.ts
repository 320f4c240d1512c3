/** Reads a messages.txt: the English and then any Japanese. In each, `{0}` stands for any text. */
export function parseMessages(text: string): string[] {
  return text.trim().split(/\r?\n/);
}

/** A message as a reader is shown it. */
export function withEllipses(message: string): string {
  return message.replace(/\{\d\}/g, '…');
}
