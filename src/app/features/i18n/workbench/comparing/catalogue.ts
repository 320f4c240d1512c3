import { getValue } from '@ngx-translate/core';
import { Node, parseTree } from 'jsonc-parser';

/** A value that is neither an object nor an array. */
export interface Leaf {
  /** What an app would ask ngx-translate for. */
  readonly key: string;
  readonly value: string | number | boolean | null;
  readonly node: Node;
}

/** An object or array as ngx-translate holds it, but with each leaf's number, as a string, for its value. */
export type Branch = Record<string, unknown>;

/** A parsed language file that knows where in its text everything stands. */
export class Catalogue {
  /** In the order of the file, with those that a duplicate overwrites. */
  readonly leaves: Leaf[] = [];
  readonly root: Branch;

  private readonly nodes = new Map<unknown, Node>();

  /** `json` must be valid, and an object. */
  constructor(readonly json: string) {
    const node = parseTree(json);
    if (node?.type !== 'object') throw new TypeError('A language file is a JSON object');
    this.root = this.build(node, undefined) as Branch;
  }

  /** What ngx-translate finds for a key. It is the library's own lookup that decides. */
  find(key: string): { leaf?: Leaf; branch?: Node } {
    const found = getValue(this.root, key);
    return typeof found === 'string'
      ? { leaf: this.leaves[Number(found)] }
      : { branch: this.nodeOf(found) };
  }

  nodeOf(branch: unknown): Node | undefined {
    return this.nodes.get(branch);
  }

  private build(node: Node, key: string | undefined): unknown {
    if (!node.children) {
      const leaf = { key: key ?? '', value: node.value as Leaf['value'], node };
      return String(this.leaves.push(leaf) - 1);
    }
    // Without a prototype, `__proto__` and `constructor` are keys like any other.
    const branch = (node.type === 'array' ? [] : Object.create(null)) as Branch;
    this.nodes.set(branch, node);
    node.children.forEach((child, index) => {
      const [name, value = child] = child.type === 'property' ? (child.children ?? []) : [];
      const segment = String(name?.value ?? index);
      branch[segment] = this.build(value, key === undefined ? segment : `${key}.${segment}`);
    });
    return branch;
  }
}
