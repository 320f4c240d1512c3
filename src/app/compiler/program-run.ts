import { computed, DestroyRef, inject, Signal, signal } from '@angular/core';
import { Compiler, failureOf } from './compiler';
import { Program } from './program';
import { CompilerFailure } from './protocol';
import { Bundle, GuestMessage, OutputLine, RunEnd } from './sandbox/messages';
import { runScript } from './sandbox/run-script';

/** Output reaches the page in batches, so a flood cannot make it render for every line. */
const BATCH_MS = 50;

/** `refused` is for a program that needs a page, and does not compile. */
type Phase = 'idle' | 'running' | 'refused' | RunEnd | CompilerFailure;

/** A program for a preview to show, and where to send what it says. */
export interface PageRun {
  readonly script: string;
  readonly prelude: string;
  readonly receive: (message: GuestMessage) => void;
}

/** One console's worth of running: the latest run and what it printed. Create it in an injection context. */
export class ProgramRun {
  private readonly compiler = inject(Compiler);
  private readonly printed = signal<readonly OutputLine[]>([]);
  private readonly currentPhase = signal<Phase>('idle');
  private readonly currentPage = signal<PageRun | undefined>(undefined);
  private readonly lastProgram = signal<Program | undefined>(undefined);
  private readonly bundling = signal(false);
  private controller = new AbortController();
  private output: OutputLine[] = [];
  private batch?: ReturnType<typeof setTimeout>;

  readonly lines: Signal<readonly OutputLine[]> = this.printed.asReadonly();
  readonly phase: Signal<Phase> = this.currentPhase.asReadonly();
  readonly state: Signal<'idle' | 'running' | 'done' | 'stopped'> = computed(() => {
    const phase = this.phase();
    return phase === 'idle' || phase === 'running' || phase === 'done' ? phase : 'stopped';
  });
  /** The last program that needed a page and compiled. It lives on after it is done, until it is stopped. */
  readonly page: Signal<PageRun | undefined> = this.currentPage.asReadonly();
  /** The program that was last started. */
  readonly program: Signal<Program | undefined> = this.lastProgram.asReadonly();
  readonly isBundling: Signal<boolean> = this.bundling.asReadonly();

  /** Whether the program threw something that it did not catch. */
  readonly hasThrown: Signal<boolean> = computed(() =>
    this.lines().some(({ kind }) => kind === 'uncaught'),
  );

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  async start(program: Program): Promise<void> {
    this.controller.abort();
    const { signal: abort } = (this.controller = new AbortController());
    this.output = [];
    this.printed.set([]);
    this.currentPhase.set('running');
    this.lastProgram.set(program);
    this.bundling.set(true);

    const bundle = await this.compiler.ask(program, 'bundle', [], abort).catch(failureOf);
    if (abort.aborted) return;
    this.bundling.set(false);
    const end = typeof bundle === 'string' ? bundle : await this.run(bundle, abort);
    await this.explainSyntaxError(program, abort);
    if (abort === this.controller.signal && this.phase() === 'running') this.finish(end);
  }

  stop(): void {
    this.controller.abort();
    this.bundling.set(false);
    if (this.phase() === 'running' || this.page()) this.finish('cancelled');
    this.currentPage.set(undefined);
  }

  /** Stops, and forgets that anything ran. */
  clear(): void {
    this.stop();
    this.lastProgram.set(undefined);
    this.output = [];
    this.finish('idle');
  }

  private run(bundle: Bundle, abort: AbortSignal): Promise<Phase> {
    const { script, prelude, hasErrors } = bundle;
    if (hasErrors) return Promise.resolve('refused');
    // The old page may have printed since this run began.
    this.output = [];
    if (prelude === undefined) {
      this.currentPage.set(undefined);
      return runScript(bundle, (line) => this.print(line), abort);
    }
    return new Promise((resolve) => {
      const receive = (message: GuestMessage): void => {
        if (this.page()?.receive !== receive) return;
        if ('text' in message) this.print(message);
        else if (message.kind === 'done') resolve('done');
        else if (
          message.kind === 'timeout' ||
          message.kind === 'flood' ||
          message.kind === 'left'
        ) {
          // A handler can do this long after the program was done.
          this.currentPage.set(undefined);
          this.finish(message.kind);
          resolve(message.kind);
        }
      };
      this.currentPage.set({ script, prelude, receive });
      abort.addEventListener('abort', () => resolve('cancelled'), { once: true });
    });
  }

  /** Engines say little of a script that they cannot parse, and Firefox nothing, so the compiler does. */
  private async explainSyntaxError(program: Program, abort: AbortSignal): Promise<void> {
    const { output } = this;
    const [first] = output;
    if (first?.kind !== 'uncaught' || first.line || !first.text.startsWith('SyntaxError')) return;
    const found = this.compiler.ask(program, 'syntaxError', [], abort);
    output[0] = (await found.catch(() => undefined)) ?? first;
  }

  private print(line: OutputLine): void {
    this.output.push(line);
    this.batch ??= setTimeout(() => this.flush(), BATCH_MS);
  }

  private finish(phase: Phase): void {
    this.flush();
    this.currentPhase.set(phase);
  }

  private flush(): void {
    clearTimeout(this.batch);
    this.batch = undefined;
    this.printed.set([...this.output]);
  }
}
