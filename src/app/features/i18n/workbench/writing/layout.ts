/** A file's own way of writing JSON, so that new text fits in. */
export class Layout {
  private readonly lineEnd: string;
  private readonly indentUnit: string;
  private readonly escapesUnicode: boolean;

  private readonly colon: string;

  /** The style is taken from `original`, since removals may have left `json` with no sign of it. */
  constructor(
    private readonly json: string,
    original: string,
  ) {
    const isEmpty = !original.includes('"');
    this.lineEnd = /\r\n|\r|\n/.exec(original)?.[0] ?? '\n';
    this.indentUnit = /^([ \t]+)"/m.exec(original)?.[1] ?? (isEmpty ? '  ' : '');
    this.colon = /^\s*{\s*"(?:[^"\\]|\\.)*"([ \t]*:[ \t]*)/.exec(original)?.[1] ?? ': ';
    this.escapesUnicode = /\\u(?!00[0-7])/i.test(original) && !/[\u0080-\uffff]/.test(original);
  }

  /** What goes before a member of a container that itself comes after `outer`. */
  deeper(outer: string): string {
    return /[\r\n]/.test(outer) ? outer + this.indentUnit : outer;
  }

  /** The white space that ends at `offset`, from its last line break. */
  spaceBefore(offset: number): string {
    if (offset === this.json.indexOf('{')) return this.indentUnit ? this.lineEnd : '';
    let start = offset;
    while (/[ \t]/.test(this.json[start - 1] ?? '')) start--;
    const space = this.json.slice(start, offset);
    return /[\r\n]/.test(this.json[start - 1] ?? '') ? this.lineEnd + space : space;
  }

  write(value: unknown, outer = ''): string {
    if (typeof value !== 'object' || value === null) {
      const text = JSON.stringify(value ?? null);
      return this.escapesUnicode ? text.replace(/[\u0080-\uffff]/g, escapeUnit) : text;
    }
    const inner = this.deeper(outer);
    const members = Array.isArray(value)
      ? Array.from(value, (item) => inner + this.write(item, inner))
      : Object.entries(value).map(([name, item]) => this.member(name, item, inner));
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    return `${open}${members.join(',')}${outer}${close}`;
  }

  member(name: string, value: unknown, space: string): string {
    return space + this.write(name) + this.colon + this.write(value, space);
  }
}

function escapeUnit(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
