import { Node } from 'jsonc-parser';
import { Catalogue, Leaf } from './catalogue';

/** What one file has for a key. */
export interface Side {
  /** The one that ngx-translate would use. */
  readonly leaf?: Leaf;
  /** The others, which are overwritten or hidden. */
  readonly shadowed: Leaf[];
  /** Set where the key names an object or array instead: the keys inside it. */
  readonly inside?: readonly string[];
}

export interface Row {
  readonly key: string;
  readonly base: Side;
  readonly target: Side;
}

/** A row for each leaf key of either file: the base's in their order, then the translation's own. */
export function rowsOf(base: Catalogue, target: Catalogue): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const [name, { leaves }] of [
    ['base', base],
    ['target', target],
  ] as const) {
    for (const leaf of leaves) {
      const { key } = leaf;
      const row = rows.get(key) ?? { key, base: sideOf(base, key), target: sideOf(target, key) };
      rows.set(key, row);
      if (row[name].leaf !== leaf) row[name].shadowed.push(leaf);
    }
  }
  return rows;
}

/** `a` and `a.b`, for `a.b.c`. */
export function parentsOf(key: string): string[] {
  return Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index));
}

function sideOf(catalogue: Catalogue, key: string): Side {
  const { leaf, branch } = catalogue.find(key);
  return { leaf, shadowed: [], inside: branch && keysInside(catalogue, branch) };
}

function keysInside({ leaves }: Catalogue, { offset, length }: Node): string[] {
  const firstFrom = (position: number): number => {
    let [low, high] = [0, leaves.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((leaves[middle]?.node.offset ?? 0) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return leaves.slice(firstFrom(offset), firstFrom(offset + length)).map(({ key }) => key);
}
