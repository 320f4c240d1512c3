import { Leaf } from './catalogue';
import { placeholdersIn, unfilledIn, withoutPlaceholders } from './placeholders';
import { Row } from './rows';

export const FINDINGS = [
  'missing',
  'extra',
  'empty',
  'placeholder',
  'duplicate',
  'shape',
  'base',
  'untranslated',
] as const;

export type FindingKind = (typeof FINDINGS)[number];

/** The reader's changes to the translation: a key's new text, or null to remove the key. */
export type Edits = ReadonlyMap<string, string | null>;

/** Text cannot take an object's place while that still has keys in it. */
export function isLocked({ target }: Row, edits: Edits): boolean {
  return !!target.inside?.some((key) => edits.get(key) !== null);
}

export function editOf(row: Row, edits: Edits): string | null | undefined {
  return isLocked(row, edits) ? undefined : edits.get(row.key);
}

/** The translation's value once edits are counted. Undefined when it has none. */
export function translationOf(row: Row, edits: Edits): Leaf['value'] | undefined {
  const edit = editOf(row, edits);
  return edit === undefined ? row.target.leaf?.value : (edit ?? undefined);
}

export function findingsOf(row: Row, edits: Edits): FindingKind[] {
  const source = row.base.leaf?.value;
  const translation = translationOf(row, edits);
  const isEdited = editOf(row, edits) !== undefined;
  const [inBase, inTarget] = [source !== undefined, translation !== undefined];
  const applies: Record<FindingKind, boolean> = {
    missing: inBase && !inTarget,
    extra: inTarget && !inBase,
    empty: inTarget && !isText(translation),
    placeholder: isText(translation) && hasPlaceholderFault(source, translation),
    // An edit does away with the translation's other copies.
    duplicate: row.base.shadowed.length > 0 || (row.target.shadowed.length > 0 && !isEdited),
    shape: (inBase && !!row.target.inside && !isEdited) || (inTarget && !!row.base.inside),
    base: inBase && (!isText(source) || unfilledIn(source).length > 0),
    untranslated:
      isText(source) && source === translation && /\p{L}/u.test(withoutPlaceholders(source)),
  };
  return FINDINGS.filter((finding) => applies[finding]);
}

export function countFindings(rows: Iterable<Row>, edits: Edits): Record<FindingKind, number> {
  const counts = Object.fromEntries(FINDINGS.map((name) => [name, 0])) as Record<
    FindingKind,
    number
  >;
  for (const row of rows) for (const finding of findingsOf(row, edits)) counts[finding]++;
  return counts;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

function hasPlaceholderFault(source: unknown, translation: string): boolean {
  return (
    unfilledIn(translation).length > 0 ||
    (isText(source) && placeholdersIn(source).join(' ') !== placeholdersIn(translation).join(' '))
  );
}
