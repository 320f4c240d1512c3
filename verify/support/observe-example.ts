import { codeId } from '../../src/app/compiler/analysis';
import { Operations } from '../../src/app/compiler/protocol';
import { Bundle, OutputLine } from '../../src/app/compiler/sandbox/messages';
import { Localized } from '../../src/app/core/i18n/language';
import { Example, StatedOutput } from '../../src/app/course/content/examples';
import { compile, JAPANESE_MESSAGES, sharedProject } from './node-compiler';
import { executeInPage, executeTrusted } from './sandbox';

const TAGS = {
  log: 'prints',
  warn: 'prints',
  error: 'prints',
  table: 'prints',
  clear: 'prints',
  uncaught: 'throws',
  network: 'prints',
} as const;

function inJapanese(operations: Operations) {
  const project = sharedProject();
  project.useMessages(JAPANESE_MESSAGES);
  try {
    return operations.analyse().diagnostics;
  } finally {
    project.useMessages(undefined);
  }
}

async function run(bundle: Bundle): Promise<{ lines: OutputLine[]; text?: string }> {
  if (bundle.prelude === undefined) return { lines: await executeTrusted(bundle) };
  // A page is drawn only once it compiles.
  return bundle.hasErrors ? { lines: [] } : executeInPage(bundle);
}

/** The example as the compiler and the runner really treat it. */
export async function observe(example: Example): Promise<Example> {
  const operations = compile(example);
  const { diagnostics, queries } = operations.analyse();
  const emitted = (example.emits ?? example.declares) === undefined ? undefined : operations.emit();
  const lines = example.code.split('\n');
  const bundle = operations.bundle();
  const japanese = diagnostics.length > 0 ? inJapanese(operations) : [];
  const { lines: printed, text } = await run(bundle);

  return {
    ...example,
    errors: diagnostics.map(({ line, column, from, to, code, message, related }, index) => ({
      line,
      code,
      from: column - 1,
      to: Math.min(column - 1 + to - from, lines[line - 1]?.length ?? 0),
      message: { en: message, ja: japanese[index]?.message ?? '' },
      related: related.flatMap(({ line, message }, at) =>
        line
          ? { line, message: { en: message, ja: japanese[index]?.related[at]?.message ?? '' } }
          : [],
      ),
    })),
    types: queries.map(({ from, text }) => ({
      line: example.code.slice(0, from).split('\n').length,
      text: text.replace(/\s+/g, ' '),
    })),
    output: printed.flatMap(({ kind, text }) =>
      text.split('\n').map((line): StatedOutput => ({ tag: TAGS[kind], text: line.trimEnd() })),
    ),
    shows: text || undefined,
    emits: example.emits === undefined ? undefined : emitted?.javascript.trim(),
    declares: example.declares === undefined ? undefined : emitted?.declarations.trim(),
  };
}

/** The inverse of parseExamples. */
export function printExamples(examples: readonly Example[]): string {
  const claim = (tag: string, text: string | undefined) =>
    text?.split('\n').map((line) => `// @${tag} ${line}`.trimEnd()) ?? [];
  const inBoth = ({ en, ja }: Localized) => [...claim('en', en), ...claim('ja', ja)];
  const sections = examples.map(
    ({ name, options, code, errors, types, output, shows, emits, declares }) => [
      ['// @example', name, ...Object.entries(options).map((pair) => pair.join('='))].join(' '),
      ...code
        .split('\n')
        .flatMap((text, index) => [
          [text, ...types.filter(({ line }) => line === index + 1).map((type) => type.text)].join(
            ' ',
          ),
          ...errors
            .filter(({ line }) => line === index + 1)
            .flatMap(({ code, from, to, message, related }) => [
              `// @error ${codeId(code)} ${from}-${to}`,
              ...inBoth(message),
              ...related.flatMap(({ line, message }) => [
                `// @related ${line}`,
                ...inBoth(message),
              ]),
            ]),
        ]),
      ...output.flatMap(({ tag, text }) => claim(tag, text)),
      ...claim('shows', shows),
      ...claim('emits', emits),
      ...claim('declares', declares),
    ],
  );
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n');
}
