/** Each target with the number that tsconfig's enum, and so a share link, gives it. */
export const TARGETS = {
  ES5: 1,
  ES2015: 2,
  ES2016: 3,
  ES2017: 4,
  ES2018: 5,
  ES2019: 6,
  ES2020: 7,
  ES2021: 8,
  ES2022: 9,
  ES2023: 10,
  ES2024: 11,
  ES2025: 12,
  ESNext: 99,
} as const;

export type Target = keyof typeof TARGETS;

export const TARGET_NAMES = Object.keys(TARGETS) as Target[];

/** These follow `strict` unless they are set themselves. */
export const STRICT_FLAGS = [
  'noImplicitAny',
  'strictNullChecks',
  'strictFunctionTypes',
  'strictBindCallApply',
  'strictPropertyInitialization',
  'strictBuiltinIteratorReturn',
  'noImplicitThis',
  'useUnknownInCatchVariables',
] as const;

/** These are off unless they are set. */
export const EXTRA_FLAGS = [
  'noUncheckedIndexedAccess',
  'exactOptionalPropertyTypes',
  'noImplicitOverride',
  'noImplicitReturns',
  'experimentalDecorators',
] as const;

export const FLAGS = ['strict', ...STRICT_FLAGS, ...EXTRA_FLAGS] as const;

export type Flag = (typeof FLAGS)[number];

/** The official Playground's name for the extension of a file that has no name. */
export const FILE_TYPE = 'filetype';

export const FILE_TYPES = ['ts', 'js', 'd.ts'] as const;

/** What differs from the defaults, under tsconfig's names. Only the worker knows the names not listed here. */
export type Options = Readonly<
  Partial<Record<Flag, boolean> & { target: Target }> &
    Record<string, boolean | string | readonly string[] | undefined>
>;

const FORM_OPTIONS = ['target', ...FLAGS] as const;

/** An option that has a control in the playground's form. */
type FormOption = (typeof FORM_OPTIONS)[number];

/** The compiler's spelling of a name in any case, if the form has that option. */
function formOptionNamed(name: string): FormOption | undefined {
  return FORM_OPTIONS.find((option) => option.toLowerCase() === name.toLowerCase());
}

export function isFormOption(name: string): boolean {
  return formOptionNamed(name) !== undefined;
}

export function targetOf(options: Options): Target {
  return options.target ?? 'ES2022';
}

export function isOn(options: Options, flag: Flag): boolean {
  const followsStrict = !EXTRA_FLAGS.some((extra) => extra === flag);
  return options[flag] ?? (followsStrict && (options.strict ?? true));
}

/** Reads a target from its name, in any case, or from its number. */
export function parseTarget(text: string): Target | undefined {
  const name = text.toLowerCase().replace(/^es6$/, 'es2015');
  return TARGET_NAMES.find((key) => String(TARGETS[key]) === name || key.toLowerCase() === name);
}

/** Reads the form's options from `name=value` pairs, and names the other pairs. */
export function parseOptions(pairs: Iterable<readonly [string, string]>): {
  options: Options;
  ignored: string[];
} {
  let options: Options = {};
  const ignored: string[] = [];
  for (const [written, value] of pairs) {
    const name = formOptionNamed(written);
    const target = parseTarget(value);
    if (name === 'target' && target) options = { ...options, target };
    else if (name && name !== 'target' && /^(true|false)$/i.test(value)) {
      options = { ...options, [name]: value.toLowerCase() === 'true' };
    } else ignored.push(`${written}=${value}`);
  }
  return { options, ignored };
}

/** The whole of tsconfig's `compilerOptions`, for options whose values are in its form. */
export function toTsconfig(options: Options): Record<string, unknown> {
  const target = targetOf(options);
  return {
    strict: true,
    target,
    ...(!options['noLib'] && { lib: [target, 'DOM'] }),
    module: 'ESNext',
    moduleDetection: 'force',
    types: [],
    ...(target === 'ES5' && { ignoreDeprecations: '6.0' }),
    ...options,
  };
}
