import { isRecord } from '../../core/guards';

/** A key that code builds, as in `enums.status.${status}`. */
const BUILT_KEY = /`([\w-]+(?:\.(?:[\w-]+|\$\{[^}]+\}))+)`/g;

/** The part of a language file that `source` uses, and `common`, which marks it as a language file. */
export function usedStrings(json: string, source: string): string {
  const patterns = [...source.matchAll(BUILT_KEY)].map(
    ([, key = '']) => new RegExp(`^${key.replace(/\$\{[^}]+\}/g, '\\w+')}$`),
  );
  const isUsed = (key: string): boolean =>
    key === 'common' || source.includes(`'${key}'`) || patterns.some((built) => built.test(key));
  const prune = (tree: Record<string, unknown>, prefix: string): object =>
    Object.fromEntries(
      Object.entries(tree).flatMap(([name, value]) => {
        if (isUsed(prefix + name)) return [[name, value]];
        const kept = isRecord(value) ? prune(value, `${prefix}${name}.`) : {};
        return Object.keys(kept).length > 0 ? [[name, kept]] : [];
      }),
    );
  return `${JSON.stringify(prune(JSON.parse(json) as Record<string, unknown>, ''), null, 2)}\n`;
}
