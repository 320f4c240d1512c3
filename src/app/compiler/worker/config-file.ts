import ts from 'typescript-6';
import { ProgramFile } from '../program';

export const CONFIG_PATH = '/tsconfig.json';

const ANGULAR_CHECKS =
  /^(strict[A-Z]\w+|extendedDiagnostics|typeCheckHostBindings|preserveWhitespaces)$/;

/** A program's own tsconfig.json. */
export interface ConfigFile {
  readonly file: ProgramFile;
  /** Those that the compiler accepts, with what the file extends. */
  readonly options: ts.CompilerOptions;
  /** Its `angularCompilerOptions` that say how strictly templates are checked. */
  readonly angularOptions: Record<string, unknown>;
  readonly errors: readonly ts.Diagnostic[];
}

/** Reads the tsconfig.json among some files, as `tsc` would. */
export function readConfigFile(files: readonly ProgramFile[]): ConfigFile | undefined {
  const find = (wanted: string): ProgramFile | undefined =>
    files.find(({ path }) => path === wanted);
  const file = find(CONFIG_PATH);
  if (!file) return undefined;
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    ts.parseJsonText(file.path, file.text),
    {
      useCaseSensitiveFileNames: true,
      readDirectory: () => files.map(({ path }) => path),
      fileExists: (path) => !!find(path),
      readFile: (path) => find(path)?.text,
    },
    '/',
    undefined,
    file.path,
  );
  const { angularCompilerOptions: angular } = (parsed.raw ?? {}) as Record<string, unknown>;
  const checks = Object.entries(angular ?? {}).filter(([name]) => ANGULAR_CHECKS.test(name));
  return {
    file,
    options: parsed.options,
    angularOptions: Object.fromEntries(checks),
    errors: ts.getConfigFileParsingDiagnostics(parsed),
  };
}

/** Places a complaint that has no file on the first option that it names, or else at the file's top. */
export function placeInConfig({ file }: ConfigFile, diagnostic: ts.Diagnostic): ts.Diagnostic {
  if (diagnostic.file) return diagnostic;
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');
  const key = [...message.matchAll(/'(?:--)?(\w+)/g)]
    .map(([, name = '']) => `"${name}"`)
    .find((quoted) => file.text.includes(quoted));
  return {
    ...diagnostic,
    file: ts.parseJsonText(file.path, file.text),
    start: key ? file.text.indexOf(key) : Math.max(file.text.search(/\S/), 0),
    length: key?.length ?? 0,
  };
}
