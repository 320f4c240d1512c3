import ts from 'typescript-6';
import { ProgramFile } from '../program';
import { PACKAGE_NAMES } from './packages';
import { UnplacedNote } from './settings';
import { descendants } from './syntax';

const MODULE_NOT_FOUND = new Set([2307, 2664, 2792, 2882]);
const NAME_NOT_FOUND = new Set([2304, 2503, 2552, 2833]);
/** The compiler knows most of Node's modules and globals, and suggests installing their types. */
const NEEDS_NODE_TYPES = new Set([2580, 2591]);
const OTHER_NODE_GLOBALS = /^(__dirname|__filename|exports|global|(set|clear)Immediate|NodeJS)$/;
const NEEDS_JSX_LIBRARY = new Set([2874, 2875, 2879, 7026]);
const TYPES_NOT_FOUND = 2688;

/** Says what Kata lacks, where the compiler's errors in one file only hint at it. */
export function findMissingFeatures(
  file: ProgramFile,
  diagnostics: readonly ts.Diagnostic[],
): UnplacedNote[] {
  const note = (kind: UnplacedNote['kind'], name: string, start: number): UnplacedNote => ({
    kind,
    name,
    ...(kind === 'package' && { value: PACKAGE_NAMES.join(', ') }),
    span: { from: file.offset + start, to: file.offset + start + name.length },
  });
  const notes = diagnostics.flatMap(({ code, start = 0, length = 0 }) => {
    const written = file.text.slice(start, start + length);
    const name = written.replace(/^['"`]|['"`]$/g, '');
    const kind = kindOf(code, name);
    return kind ? note(kind, kind === 'jsxLibrary' ? '' : name, start + written.indexOf(name)) : [];
  });
  const jsx = diagnostics.length > 0 ? findMisplacedJsx(file) : undefined;
  return jsx === undefined ? notes : [note('jsxFile', '', jsx), ...notes];
}

function kindOf(code: number, name: string): UnplacedNote['kind'] | undefined {
  if (NEEDS_JSX_LIBRARY.has(code)) return 'jsxLibrary';
  if (NEEDS_NODE_TYPES.has(code)) return 'node';
  if (NAME_NOT_FOUND.has(code)) return OTHER_NODE_GLOBALS.test(name) ? 'node' : undefined;
  if (code === TYPES_NOT_FOUND) return name === 'node' ? 'node' : 'package';
  if (!MODULE_NOT_FOUND.has(code) || ts.isExternalModuleNameRelative(name)) return undefined;
  return name.startsWith('node:') ? 'node' : 'package';
}

/** Where a file that cannot hold JSX has some. A cast such as `<T>x` differs in never being closed. */
function findMisplacedJsx({ path, text }: ProgramFile): number | undefined {
  if (!/\.[cm]?ts$/.test(path) || !/<\/|\/>/.test(text)) return undefined;
  const source = ts.createSourceFile('as.tsx', text, ts.ScriptTarget.Latest, true);
  const elements = descendants(source).filter(
    (node) => ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node),
  );
  const isClosed = (node: ts.Node): boolean =>
    ts.isJsxElement(node)
      ? node.openingElement.tagName.getText() === node.closingElement.tagName.getText()
      : node.getText().endsWith('/>');
  return elements.every(isClosed) ? elements[0]?.getStart() : undefined;
}
