import { computed, DestroyRef, inject, Signal, signal } from '@angular/core';
import { Compiler, failureOf } from './compiler';
import { Program } from './program';
import { CompilerFailure } from './protocol';
import { OutputLine, RunEnd } from './sandbox/messages';
import { runScript } from './sandbox/run-script';

/** Output reaches the page in batches, so a flood cannot make it render for every line. */
const BATCH_MS = 50;

type Phase = 'idle' | 'running' | RunEnd | CompilerFailure;

/** One console's worth of running: the latest run and what it printed. Create it in an injection context. */
export class ProgramRun {
  private readonly compiler = inject(Compiler);
  private readonly printed = signal<readonly OutputLine[]>([]);
  private readonly currentPhase = signal<Phase>('idle');
  private controller = new AbortController();

  readonly lines: Signal<readonly OutputLine[]> = this.printed.asReadonly();
  readonly phase: Signal<Phase> = this.currentPhase.asReadonly();
  readonly state: Signal<'idle' | 'running' | 'done' | 'stopped'> = computed(() => {
    const phase = this.phase();
    return phase === 'idle' || phase === 'running' || phase === 'done' ? phase : 'stopped';
  });

  /** Whether the program threw something that it did not catch. */
  readonly hasThrown: Signal<boolean> = computed(() =>
    this.lines().some(({ kind }) => kind === 'uncaught' || kind === 'dom'),
  );

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  async start(program: Program): Promise<void> {
    this.stop();
    const controller = (this.controller = new AbortController());
    const lines: OutputLine[] = [];
    const show = (): void => {
      if (
        controller === this.controller &&
        lines.some((line, index) => line !== this.printed()[index])
      )
        this.printed.set([...lines]);
    };
    this.printed.set([]);
    this.currentPhase.set('running');

    const batches = setInterval(show, BATCH_MS);
    const end = await this.compiler
      .ask(program, 'bundle', [], controller.signal)
      .then(
        (script) => runScript(script, (line) => lines.push(line), controller.signal),
        failureOf,
      );
    clearInterval(batches);
    // Engines say little of a script that they cannot parse, and Firefox nothing, so the compiler does.
    const [first] = lines;
    if (first?.kind === 'uncaught' && !first.line && first.text.startsWith('SyntaxError')) {
      const found = this.compiler.ask(program, 'syntaxError', [], controller.signal);
      lines[0] = (await found.catch(() => undefined)) ?? first;
    }
    show();
    if (!controller.signal.aborted) this.currentPhase.set(end);
  }

  /** Stops the run and forgets it. */
  clear(): void {
    this.stop();
    this.controller = new AbortController();
    this.printed.set([]);
    this.currentPhase.set('idle');
  }

  stop(): void {
    this.controller.abort();
    if (this.phase() === 'running') this.currentPhase.set('cancelled');
  }
}
