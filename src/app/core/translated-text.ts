import { afterNextRender, DestroyRef, DOCUMENT, inject } from '@angular/core';

const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;
/** Kata writes no `<font>` itself. */
const isTranslation = (node: Node): boolean => node.nodeName === 'FONT';

const CODE = 'code, pre, samp, kbd';

/** Browsers differ in which of these elements they leave alone unasked. */
function exemptCode(node: Node): void {
  if (!(node instanceof HTMLElement)) return;
  if (node.matches(CODE)) node.translate = false;
  for (const code of node.querySelectorAll<HTMLElement>(CODE)) code.translate = false;
}

/** Keeps bindings live, and code as it is, while the browser translates the page. Call it in an injection context. */
export function keepTranslatedTextLive(): void {
  const { body } = inject(DOCUMENT);
  const destroyed = inject(DestroyRef);
  afterNextRender(() => {
    const text = new TranslatedText(body);
    destroyed.onDestroy(() => text.disconnect());
  });
}

/**
 * A browser's translator swaps text nodes for `<font>` elements, and Angular would go on writing to
 * nodes that are no longer on the page. This puts each node back, emptied, beside its translation. When
 * Angular changes or removes one, its element gets its own text again, for the browser to translate anew.
 */
class TranslatedText {
  private readonly observer = new MutationObserver((records) => this.follow(records));
  /** By element, the emptied nodes and what they said. */
  private readonly originals = new WeakMap<Node, Map<Text, string>>();

  constructor(root: Node) {
    exemptCode(root);
    this.observer.observe(root, { childList: true, subtree: true });
  }

  disconnect(): void {
    this.observer.disconnect();
  }

  private follow(records: readonly MutationRecord[]): void {
    for (const { addedNodes } of records) addedNodes.forEach(exemptCode);
    const translated = new Set(
      records
        .filter(({ addedNodes }) => Array.from(addedNodes).some(isTranslation))
        .map(({ target }) => target),
    );
    const outdated = new Set<Node>();
    // Backwards, so that each node finds the neighbour that it had when it was taken out.
    for (const record of [...records].reverse()) {
      const { type, target } = record;
      if (type === 'characterData') {
        const parent = target.parentNode;
        if (parent && this.originals.get(parent)?.delete(target as Text)) outdated.add(parent);
      } else if (translated.has(target)) this.putBack(record);
      else if (this.undoesTranslation(record)) outdated.add(target);
    }
    for (const parent of outdated) this.restore(parent, records);
    // What was done here needs no answer.
    this.observer.takeRecords();
  }

  private putBack({ target, removedNodes, nextSibling }: MutationRecord): void {
    const originals = this.originals.get(target) ?? new Map<Text, string>();
    this.originals.set(target, originals);
    for (const node of Array.from(removedNodes).filter(isText)) {
      if (node.parentNode) continue;
      if (!originals.has(node)) originals.set(node, node.data);
      node.data = '';
      target.insertBefore(node, nextSibling?.parentNode === target ? nextSibling : null);
      this.observer.observe(node, { characterData: true });
    }
  }

  private undoesTranslation({ target, removedNodes }: MutationRecord): boolean {
    const originals = this.originals.get(target);
    return (
      !!originals &&
      Array.from(removedNodes).some((node) => isTranslation(node) || originals.has(node as Text))
    );
  }

  private restore(parent: Node, records: readonly MutationRecord[]): void {
    const originals = this.originals.get(parent) ?? new Map<Text, string>();
    this.originals.delete(parent);
    for (const node of Array.from(parent.childNodes).filter(isTranslation)) node.remove();
    for (const [node, text] of originals) node.data = text;

    // "Show original" may have put copies of the text where the translations were.
    const changes = records.filter(({ target }) => target === parent);
    if (!changes.some(({ removedNodes }) => Array.from(removedNodes).some(isTranslation))) return;
    const shown = [...originals.keys()].filter((node) => node.parentNode === parent);
    for (const node of changes.flatMap(({ addedNodes }) => Array.from(addedNodes).filter(isText))) {
      if (!originals.has(node) && shown.some(({ data }) => data === node.data)) node.remove();
    }
  }
}
