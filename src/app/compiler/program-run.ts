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

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  async start(program: Program): Promise<void> {
    this.stop();
    const controller = (this.controller = new AbortController());
    const lines: OutputLine[] = [];
    const show = (): void => {
      if (controller === this.controller && lines.length > this.printed().length)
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
    show();
    if (!controller.signal.aborted) this.currentPhase.set(end);
  }

  stop(): void {
    this.controller.abort();
    if (this.phase() === 'running') this.currentPhase.set('cancelled');
  }
}
