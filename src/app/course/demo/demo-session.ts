import { computed, effect, linkedSignal, Signal, untracked } from '@angular/core';
import { Analysis } from '../../compiler/analysis';
import { liveAnswer, LiveAnswer } from '../../compiler/live-answer';
import { Program } from '../../compiler/program';
import { ProgramRun } from '../../compiler/program-run';
import { checksum } from '../../core/checksum';
import { ShareableDraft } from '../../core/sharing/shareable-draft';
import { Demo, Sources } from './demo';
import { createDemoDraft, DemoEdit } from './demo-draft';
import { DemoProgram } from './demo-program';

/** One demo being edited: its text, its errors and its run. Create it in an injection context. */
export class DemoSession {
  readonly source: DemoProgram;
  readonly draft: ShareableDraft<DemoEdit>;
  readonly code: Signal<string> = computed(
    () => this.draft.store.work().code ?? this.source.original,
  );
  readonly program: Signal<Program> = computed(() => this.source.of(this.code()));
  readonly analysis: LiveAnswer<Analysis> = liveAnswer('analyse', this.program);
  readonly execution = new ProgramRun();
  /** Whether the edit was made against an earlier release of the demo. */
  readonly isOutdated: Signal<boolean> = computed(() => {
    const { code, base = this.base } = this.draft.store.work();
    return code !== undefined && base !== this.base;
  });

  private readonly base: string;
  private readonly mayRun = linkedSignal({
    source: () => this.draft.openedLinks(),
    computation: (links) => links === 0,
  });

  /** Whether each edit runs. Code from a link waits for Run. */
  readonly isLive: Signal<boolean> = this.mayRun.asReadonly();

  constructor(demo: Demo, support?: Sources) {
    this.source = new DemoProgram(demo, support);
    this.base = checksum(new TextEncoder().encode(this.source.original));
    this.draft = createDemoDraft(demo, () => this.source.original);
    effect(() => {
      if (!this.isLive()) untracked(() => this.execution.clear());
    });
  }

  edit(code: string): void {
    this.draft.edit({
      code,
      base: this.draft.store.work().base ?? this.base,
    });
  }

  run(): void {
    this.mayRun.set(true);
    void this.execution.start(this.program());
  }

  /** Brings back Kata's version. The reader's is kept, to undo this. */
  restore(): void {
    if (this.draft.store.isFromLink()) this.draft.edit({ code: undefined, base: undefined });
    else this.draft.showDraft({});
  }
}
