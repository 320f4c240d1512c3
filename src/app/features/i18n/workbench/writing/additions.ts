import { getNodePath, Node, Segment } from 'jsonc-parser';
import { Branch, Catalogue, Leaf } from '../comparing/catalogue';
import { Splice } from '../../../../core/files/splice';
import { Layout } from './layout';

const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

/** Gathers new keys, each where ngx-translate will look for it. It uses up the catalogue. */
export class Additions {
  /** The new members of each object and array that the file already has. */
  private readonly added = new Map<Branch, string[]>();
  private readonly prefixes = new Map<Branch, Set<string>>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly layout: Layout,
  ) {}

  /** `model` is the base file's leaf, whose nesting is followed where that is safe. */
  add(key: string, text: string, model?: Leaf): void {
    const { branch, rest } = this.nearestBranch(key);
    const path = tailOf(model ? getNodePath(model.node) : [], rest);
    const name = String(path[0]);
    if (Array.isArray(branch)) {
      const isFreeIndex = typeof path[0] === 'number' && !(name in branch);
      if (isFreeIndex) this.put(branch, name, nest(path, text));
      // ngx-translate's last resort is the whole key, at the top.
      else this.put(this.catalogue.root, key, text);
    } else if (name in branch || this.prefixesIn(branch).has(name.split('.')[0] ?? '')) {
      // Nesting would overwrite a text, or hide the dotted keys beside it.
      this.put(branch, rest, text);
    } else this.put(branch, name, nest(path, text));
  }

  splices(): Splice[] {
    return [...this.added].flatMap(([branch, names]) => {
      const node = this.catalogue.nodeOf(branch);
      return node ? this.append(node, branch, names) : [];
    });
  }

  /** Walks as ngx-translate does: down into the first branch that matches, and never back. */
  private nearestBranch(key: string): { branch: Branch; rest: string } {
    let branch = this.catalogue.root;
    let start = 0;
    for (let dot = key.indexOf('.'); dot !== -1; dot = key.indexOf('.', dot + 1)) {
      const name = key.slice(start, dot);
      const child = Object.hasOwn(branch, name) ? branch[name] : undefined;
      if (isBranch(child)) [branch, start] = [child, dot + 1];
    }
    return { branch, rest: key.slice(start) };
  }

  private prefixesIn(branch: Branch): Set<string> {
    const prefixes =
      this.prefixes.get(branch) ??
      new Set(Object.keys(branch).flatMap((name) => /^[^.]*(?=\.)/.exec(name) ?? []));
    this.prefixes.set(branch, prefixes);
    return prefixes;
  }

  private put(branch: Branch, name: string, value: unknown): void {
    branch[name] = value;
    if (name.includes('.')) this.prefixesIn(branch).add(name.slice(0, name.indexOf('.')));
    const names = this.added.get(branch) ?? [];
    this.added.set(branch, names);
    names.push(name);
  }

  private append(node: Node, branch: Branch, names: readonly string[]): Splice {
    const { layout } = this;
    const last = node.children?.at(-1);
    const outer = layout.spaceBefore(
      (node.parent?.type === 'property' ? node.parent : node).offset,
    );
    const space = last ? layout.spaceBefore(last.offset) : layout.deeper(outer);
    // A gap in an array is filled with null, which ngx-translate treats as missing.
    const members = Array.isArray(branch)
      ? Array.from(branch.slice(node.children?.length), (item) => space + layout.write(item, space))
      : names.map((name) => layout.member(name, branch[name], space));
    if (!last) {
      const end = node.offset + node.length - 1;
      return { start: node.offset + 1, end, text: members.join(',') + outer };
    }
    const end = last.offset + last.length;
    return { start: end, end, text: `,${members.join(',')}` };
  }
}

/** The end of `path` that spells `rest`, or failing that `rest` as one name. */
function tailOf(path: readonly Segment[], rest: string): Segment[] {
  const start = path.findIndex((_, index) => path.slice(index).join('.') === rest);
  return start === -1 ? [rest] : path.slice(start);
}

/** The value for `path[0]` that has `text` at the end of the path. */
function nest([, ...path]: readonly Segment[], text: string): unknown {
  return path.reduceRight<unknown>((value, segment) => {
    const branch = (typeof segment === 'number' ? [] : Object.create(null)) as Branch;
    branch[segment] = value;
    return branch;
  }, text);
}
