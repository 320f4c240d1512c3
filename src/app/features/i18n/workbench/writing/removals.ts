import { Node } from 'jsonc-parser';
import { Splice } from '../../../../core/files/splice';

const endOf = ({ offset, length }: Node): number => offset + length;

/** Splices that take values out, along with any object that is left empty. */
export function removals(root: Node, removed: ReadonlySet<Node>): Splice[] {
  const isGone = (node: Node): boolean => {
    const value = node.type === 'property' ? node.children?.[1] : undefined;
    if (value) return isGone(value);
    return removed.has(node) || (!!node.children?.length && node.children.every(isGone));
  };

  const within = (container: Node): Splice[] => {
    const members = container.children ?? [];
    const lastKept = members.findLastIndex((member) => !isGone(member));
    const splices = members.slice(0, lastKept + 1).flatMap((member, index): Splice[] => {
      if (!isGone(member)) {
        return within(member.type === 'property' ? (member.children?.[1] ?? member) : member);
      }
      // Later items of an array must keep their numbers.
      return container.type === 'array'
        ? [{ start: member.offset, end: endOf(member), text: 'null' }]
        : [{ start: member.offset, end: members[index + 1]?.offset ?? endOf(member) }];
    });
    const [kept, last] = [members[lastKept], members.at(-1)];
    if (!last || kept === last) return splices;
    return kept
      ? [...splices, { start: endOf(kept), end: endOf(last) }]
      : [{ start: container.offset + 1, end: endOf(container) - 1 }];
  };

  return within(root);
}
