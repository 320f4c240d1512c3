import ts from 'typescript-6';
import { isResource } from '../program';
import { Project } from './project';

/** What an IME gives for a key, where Unicode normalisation does not lead back to it. */
const TYPED_AS: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '‘': "'",
  '’': "'",
  '、': ',',
  '。': '.',
  '「': '[',
  '」': ']',
  '−': '-',
  '￥': '\\',
};
const WIDE = new RegExp(`[\u3000！-～${Object.keys(TYPED_AS).join('')}]`, 'g');
const LIMIT = 200;

const PROSE_KINDS = new Set<number>([
  ts.ClassificationType.comment,
  ts.ClassificationType.stringLiteral,
]);

/** Full-width characters in code. In strings and comments they are just Japanese. */
export function findWideCharacters(
  project: Project,
): { from: number; character: string; ascii: string }[] {
  return project.files
    .filter(({ path }) => !isResource(path))
    .flatMap(({ path, text, offset }) => {
      const matches = [...text.matchAll(WIDE)];
      if (matches.length === 0) return [];
      const prose = proseMask(project, path, text.length);
      return matches
        .filter(({ index }) => !prose[index])
        .map(({ 0: character, index }) => ({
          from: offset + index,
          character,
          ascii: TYPED_AS[character] ?? character.normalize('NFKC'),
        }));
    })
    .slice(0, LIMIT);
}

function proseMask(project: Project, path: string, length: number): Uint8Array {
  const mask = new Uint8Array(length);
  const { spans } = project.service.getEncodedSyntacticClassifications(path, { start: 0, length });
  for (let index = 0; index < spans.length; index += 3) {
    const [start = 0, size = 0, kind = 0] = spans.slice(index, index + 3);
    if (PROSE_KINDS.has(kind)) mask.fill(1, start, start + size);
  }
  return mask;
}
