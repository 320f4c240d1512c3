import { Message } from '../../../core/i18n/translation-key';
import { Edits, FindingKind, findingsOf, translationOf } from './comparing/findings';
import { placeholdersIn, unfilledIn } from './comparing/placeholders';
import { parentsOf, Row } from './comparing/rows';

/** What each of a row's findings means for that key. */
export function explain(row: Row, edits: Edits, rows: ReadonlyMap<string, Row>): Message[] {
  const source = row.base.leaf?.value;
  const translation = String(translationOf(row, edits));
  const placeholders = (): Message[] => {
    const actual = placeholdersIn(translation);
    const wanted = typeof source === 'string' ? placeholdersIn(source) : actual;
    const only = (names: string[], others: string[]): string[] =>
      names.filter((name) => !others.includes(name)).map((name) => `{{${name}}}`);
    return [
      ...listing('lacks', only(wanted, actual)),
      ...listing('adds', only(actual, wanted)),
      ...listing('unfilled', unfilledIn(translation)),
    ];
  };
  const duplicates = (): Message[] =>
    (['base', 'target'] as const).flatMap((side) => {
      const lost = side === 'target' && edits.has(row.key) ? [] : row[side].shadowed;
      const items = lost.map(({ value }) => JSON.stringify(value));
      return listing(side === 'base' ? 'baseDuplicate' : 'duplicate', items);
    });

  // A clash of text and object is counted once, at the text, but it concerns the keys under it too.
  const isUnderClash = parentsOf(row.key).some((key) => {
    const parent = rows.get(key);
    return parent && findingsOf(parent, edits).includes('shape');
  });
  const findings = new Set(findingsOf(row, edits));
  if (isUnderClash) findings.add('shape');

  return [...findings].flatMap((finding: FindingKind): Message[] => {
    if (finding === 'placeholder') return placeholders();
    if (finding === 'duplicate') return duplicates();
    return [{ key: `workbench.explain.${finding}` }];
  });
}

function listing(
  kind: 'lacks' | 'adds' | 'unfilled' | 'duplicate' | 'baseDuplicate',
  items: readonly string[],
): Message[] {
  const params = { items: items.join(', ') };
  return items.length > 0 ? [{ key: `workbench.explain.${kind}`, params }] : [];
}
