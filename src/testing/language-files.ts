import fc from 'fast-check';

/** Few names, so that two files overlap and dotted keys collide with nested ones. */
const names = fc.constantFrom('a', 'b', 'c', 'a.b', 'b.c', 'a b', '0', '1');

const { tree } = fc.letrec<{ tree: Record<string, unknown>; value: unknown }>((tie) => ({
  tree: fc.dictionary(names, tie('value'), { maxKeys: 4 }),
  value: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.stringMatching(/^[a-z]{6}$/) },
    tie('tree'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
}));

export const languageFiles = fc
  .tuple(tree, fc.constantFrom('', '  ', '\t'))
  .map(([tree, indent]) => JSON.stringify(tree, null, indent));
