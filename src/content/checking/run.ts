interface Label {
  readonly en: string;
  readonly ja: string;
}

/** Why a check failed, with the values that show it. */
export class Failure extends Error {
  constructor(
    readonly kind: string,
    readonly values: Readonly<Record<string, unknown>>,
  ) {
    super(kind);
  }
}

const bodies: (() => unknown)[] = [];
const cleanups: (() => unknown)[] = [];
const log = console.log.bind(console);

/** One line of the report. It fails on a compiler error inside `body`, or when `body` throws. */
export function check(_label: Label, body: () => unknown): void {
  bodies.push(body);
}

/** Undoes something when the running check ends. */
export function afterCheck(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

/**
 * Prints each result as lines of `marker index field value`, for the page to read back. The grader
 * has put a call to the global `tracer` before every statement of a check.
 */
export async function runChecks(marker: string, tracer: string): Promise<void> {
  let last = { step: -1, variables: {} };
  Reflect.set(
    globalThis,
    tracer,
    (step: number, variables: object) => (last = { step, variables }),
  );

  for (const [index, body] of bodies.entries()) {
    const report = (field: string, value: unknown, format = '%O'): void => {
      const isError = value instanceof Error;
      log(
        `${marker} ${index} ${field} ${isError ? '%s' : format}`,
        isError ? String(value) : value,
      );
    };
    try {
      await body();
      report('outcome', 'passed', '%s');
    } catch (error) {
      const failure = error instanceof Failure ? error : new Failure('threw', { actual: error });
      report('outcome', failure.kind, '%s');
      report('step', last.step);
      for (const [field, value] of Object.entries(failure.values))
        report(field, value, failure.kind === 'noElement' ? '%s' : '%O');
      for (const [name, value] of Object.entries(last.variables)) report(`const:${name}`, value);
    }
    for (const cleanup of cleanups.splice(0).reverse()) cleanup();
  }
}
