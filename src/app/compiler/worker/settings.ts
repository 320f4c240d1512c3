import ts from 'typescript-6';
import { Note, Span } from '../analysis';
import { findOptionLines } from '../option-lines';
import { FILE_TYPE, FILE_TYPES, isFormOption, Options, parseTarget, toTsconfig } from '../options';
import { Program, ProgramFile } from '../program';
import { readConfigFile } from './config-file';

interface Declaration {
  readonly name: string;
  readonly type: string | ReadonlyMap<string, number | string>;
  /** Of a list. */
  readonly element?: Declaration;
  readonly category?: { readonly message: string };
}

/** A note that is yet to be given its line and column. */
export type UnplacedNote = Omit<Note, 'place'> & { readonly span?: Span };

export interface Settings {
  /** As in a tsconfig.json. */
  readonly compilerOptions: Record<string, unknown>;
  /** As in its `angularCompilerOptions`. */
  readonly angularOptions: object;
  /** What the program's tsconfig.json sets, if it has one. */
  readonly configured?: Options;
  /** The options that lines of the code set. */
  readonly setByLines?: readonly string[];
  /** What was asked for and could not be set. */
  readonly notes: readonly UnplacedNote[];
}

/** As `ng new` sets them. */
export const ANGULAR_OPTIONS = {
  strictTemplates: true,
  strictInjectionParameters: true,
  strictInputAccessModifiers: true,
} as const;

// Exported but not declared. Nothing public lists the options with their types.
const { optionDeclarations } = ts as unknown as { optionDeclarations: readonly Declaration[] };

const DECLARATIONS = new Map(
  optionDeclarations
    .filter(({ category }) => category?.message !== 'Command-line Options')
    .map((declaration) => [declaration.name.toLowerCase(), declaration]),
);

/** Joins the defaults, the program's options, its tsconfig.json and its option lines. The later one wins. */
export function resolveSettings(program: Program, files: readonly ProgramFile[]): Settings {
  const chosen: Record<string, unknown> = {};
  const notes: UnplacedNote[] = [];
  const setByLines: string[] = [];
  const set = (name: string, value: string, span?: Span): void => {
    const declaration = DECLARATIONS.get(name.toLowerCase());
    const setting = declaration && parseValue(declaration, value);
    if (!declaration) notes.push({ kind: 'unknownOption', name, span });
    else if (span && program.optionsAreFinal) notes.push({ kind: 'finalOptions', name, span });
    else if (setting === undefined) notes.push({ kind: 'badValue', name, value, span });
    else {
      chosen[declaration.name] = setting;
      if (span) setByLines.push(name);
    }
  };

  for (const [name, value] of Object.entries(program.options)) {
    const namesFile = name === FILE_TYPE && FILE_TYPES.some((type) => type === value);
    if (!namesFile && value !== undefined) set(name, String(value));
  }
  const config = program.optionsAreFinal ? undefined : readConfigFile(files);
  const configured = config && toJsonOptions(config.options);
  Object.assign(chosen, configured);
  for (const { name, value, from, to } of findOptionLines(program.code))
    set(name, value, { from, to });

  const has = (extension: RegExp): boolean => files.some(({ path }) => extension.test(path));
  const hasOtherOptions = Object.keys(chosen).some((name) => name !== 'lib' && !isFormOption(name));
  return {
    compilerOptions: toTsconfig({
      ...(has(/\.[cm]?jsx?$/) && { allowJs: true, checkJs: chosen['allowJs'] !== false }),
      ...(has(/\.[jt]sx$/) && { jsx: 'react' }),
      // A complaint about a deprecated option would hide every other error.
      ...(hasOtherOptions && { ignoreDeprecations: '6.0' }),
      ...(chosen as Options),
    }),
    angularOptions: { ...ANGULAR_OPTIONS, ...config?.angularOptions },
    configured,
    setByLines,
    notes,
  };
}

/** Turns options that the compiler has read back into tsconfig.json's words. */
function toJsonOptions(options: ts.CompilerOptions): Options {
  const spell = ({ name, type, element }: Declaration, value: unknown): unknown => {
    if (name === 'target') return parseTarget(String(value));
    if (element && Array.isArray(value)) return value.map((item) => spell(element, item));
    return typeof type === 'string' ? value : [...type].find(([, known]) => known === value)?.[0];
  };
  const entries = Object.entries(options).flatMap(([name, value]) => {
    const declaration = DECLARATIONS.get(name.toLowerCase());
    return declaration && value !== undefined ? [[name, spell(declaration, value)]] : [];
  });
  return Object.fromEntries(entries) as Options;
}

/** The value as tsconfig.json would have it, or undefined if the compiler would refuse it. */
function parseValue(declaration: Declaration, text: string): unknown {
  const value = toJsonValue(declaration, text);
  const { errors } = ts.convertCompilerOptionsFromJson({ [declaration.name]: value }, '/');
  return errors.length === 0 ? value : undefined;
}

function toJsonValue({ name, type }: Declaration, text: string): unknown {
  const lowered = text.toLowerCase();
  if (name === 'target') return parseTarget(text);
  // The official Playground's "None", which tsconfig.json says by leaving the option out.
  if (name === 'jsx' && ['0', 'none'].includes(lowered)) return null;
  switch (type) {
    case 'boolean':
      return ['true', 'false'].includes(lowered) ? lowered === 'true' : undefined;
    case 'number':
      return /^\d+$/.test(text) ? Number(text) : undefined;
    case 'string':
      return text;
    case 'list':
      return text.split(',').flatMap((item) => item.trim() || []);
    case 'object': {
      const parsed = ts.parseConfigFileTextToJson('option.json', text);
      return parsed.error ? undefined : parsed.config;
    }
    default:
      // A link gives the number of an enum's member.
      return typeof type === 'string'
        ? undefined
        : [...type].find(([key, number]) => key === lowered || String(number) === text)?.[0];
  }
}
