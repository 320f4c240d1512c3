import { Node } from 'jsonc-parser';
import { Catalogue } from '../comparing/catalogue';
import { editOf, Edits } from '../comparing/findings';
import { parentsOf, Row } from '../comparing/rows';
import { applySplices, Splice } from '../../../../core/files/splice';
import { Additions } from './additions';
import { Layout } from './layout';
import { removals } from './removals';

/** Extensions that tell a format or a copy. Any other, as in `messages.ja`, is part of the name. */
const EXTENSIONS = /(\.(h?json[5c]?|arb|[cm]?js|ts|te?xt|md|markdown|bak|orig|old))*\.?$/i;

/** The name of a file once it is plain JSON. */
export function exportName(name: string): string {
  return name.replace(EXTENSIONS, '.json');
}

/** The translation with its edits made. Every other character stays as it was. */
export function exportText(target: Catalogue, rows: Iterable<Row>, edits: Edits): string {
  const edited = [...rows].filter((row) => editOf(row, edits) !== undefined);
  // Removing comes first, since it changes where the other keys belong.
  const trimmed = new Catalogue(withoutRemoved(target, edited, edits));
  const layout = new Layout(trimmed.json, target.json);
  const additions = new Additions(trimmed, layout);

  const replacements: Splice[] = [];
  const absent: [Row, string][] = [];
  for (const row of edited) {
    const text = edits.get(row.key);
    if (typeof text !== 'string') continue;
    const { leaf, branch } = trimmed.find(row.key);
    const node = leaf?.node ?? branch;
    if (!node) absent.push([row, text]);
    else if (leaf?.value !== text) {
      const end = node.offset + node.length;
      replacements.push({ start: node.offset, end, text: layout.write(text) });
    }
  }
  for (const [{ key, base }, text] of absent) {
    // An object made for this key must not take the place that a shorter key's text needs.
    const isUnderText = parentsOf(key).some((parent) => typeof edits.get(parent) === 'string');
    additions.add(key, text, isUnderText ? undefined : base.leaf);
  }
  return applySplices(trimmed.json, [...replacements, ...additions.splices()]);
}

function withoutRemoved(target: Catalogue, edited: readonly Row[], edits: Edits): string {
  const removed = new Set<Node>();
  for (const { key, target: side } of edited) {
    for (const { node } of side.shadowed) removed.add(node);
    // An emptied object makes way for a text.
    const node = edits.get(key) === null ? side.leaf?.node : target.find(key).branch;
    if (node) removed.add(node);
  }
  const root = target.nodeOf(target.root);
  return root ? applySplices(target.json, removals(root, removed)) : target.json;
}
