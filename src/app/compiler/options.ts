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

/** What differs from the defaults, under tsconfig's names. */
export type Options = Readonly<
  Partial<Record<Flag, boolean> & { target: Target; lib: readonly string[] }>
>;

export function targetOf(options: Options): Target {
  return options.target ?? 'ES2022';
}

export function isOn(options: Options, flag: Flag): boolean {
  const followsStrict = !EXTRA_FLAGS.some((extra) => extra === flag);
  return options[flag] ?? (followsStrict && (options.strict ?? true));
}

/** Reads `name=value` pairs, and names those that mean nothing here. */
export function parseOptions(pairs: Iterable<readonly [string, string]>): {
  options: Options;
  ignored: string[];
} {
  let options: Options = {};
  const ignored: string[] = [];
  for (const [name, value] of pairs) {
    const target = TARGET_NAMES.find(
      (key) => String(TARGETS[key]) === value || key.toLowerCase() === value.toLowerCase(),
    );
    if (name === 'target' && target) options = { ...options, target };
    else if (FLAGS.some((flag) => flag === name) && /^(true|false)$/.test(value)) {
      options = { ...options, [name]: value === 'true' };
    } else ignored.push(`${name}=${value}`);
  }
  return { options, ignored };
}

/** The whole of tsconfig's `compilerOptions` that a program is compiled with. */
export function toTsconfig(options: Options): Record<string, unknown> {
  const target = targetOf(options);
  return {
    strict: true,
    ...options,
    target,
    lib: options.lib ?? [target, 'DOM'],
    module: 'ESNext',
    moduleResolution: 'Bundler',
    moduleDetection: 'force',
    types: [],
    ...(target === 'ES5' && { ignoreDeprecations: '6.0' }),
  };
}
