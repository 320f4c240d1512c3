import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  input,
  output,
  viewChild,
} from '@angular/core';
import { Span } from '../compiler/analysis';
import { ProgramRun } from '../compiler/program-run';
import { WAITING_LIMIT_MS } from '../compiler/sandbox/run-script';
import { TPipe } from '../core/i18n/pipes';
import { TranslationKey } from '../core/i18n/translation-key';
import { ConsoleView } from './console-view';

/** The console pane: output, and a line that says how the run stands. */
@Component({
  selector: 'kata-run-output',
  imports: [ConsoleView, TPipe],
  template: `
    <kata-console-view
      role="log"
      tabindex="0"
      [attr.aria-label]="'playground.panes.console' | t"
      [lines]="run().lines()"
      [linksLines]="true"
      (scroll)="noteScroll()"
      (picked)="pick($event)"
    />
    <p class="small" role="status" [class]="hasProblem() ? 'problem' : 'muted'">
      {{ status() | t: { seconds: waitingSeconds } }}
    </p>
  `,
  styles: `
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
      height: var(--editor-height);
    }
    kata-console-view {
      padding-block: 0.5rem;
      overflow-y: auto;
      outline-offset: -2px;
    }
    p {
      padding: 0.5rem 0.75rem;
      border-top: 1px solid var(--rule);
      background: var(--sheet);
    }
  `,
  host: { 'data-testid': 'console', '[attr.data-state]': 'run().state()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RunOutput {
  readonly run = input.required<ProgramRun>();
  /** The text that line numbers refer to. */
  readonly code = input.required<string>();
  /** The line of an error that the reader wants to see. */
  readonly picked = output<Span>();

  private readonly log = viewChild.required<ConsoleView, ElementRef<HTMLElement>>(ConsoleView, {
    read: ElementRef,
  });
  private isFollowing = true;
  private followedTo = 0;

  protected readonly waitingSeconds = WAITING_LIMIT_MS / 1000;
  protected readonly hasProblem = computed(
    () => this.run().state() === 'stopped' || this.run().hasThrown(),
  );
  protected readonly status = computed<TranslationKey>(() => {
    const phase = this.run().phase();
    if (phase === 'done' && this.run().hasThrown()) return 'console.failed';
    if (phase === 'expired') return 'console.waited';
    const compilerFailed = phase === 'hung' || phase === 'crashed' || phase === 'unreachable';
    return compilerFailed ? `editor.failures.${phase}` : `console.phases.${phase}`;
  });

  constructor() {
    afterRenderEffect(() => {
      const log = this.log().nativeElement;
      if (this.run().lines().length === 0) this.isFollowing = true;
      else if (this.isFollowing) {
        log.scrollTop = log.scrollHeight;
        this.followedTo = log.scrollTop;
      }
    });
  }

  /** A reader who scrolls up is left there, until they come back to the end. */
  protected noteScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.log().nativeElement;
    this.isFollowing = scrollTop === this.followedTo || scrollHeight - scrollTop - clientHeight < 2;
  }

  protected pick(line: number): void {
    const lines = this.code().split('\n').slice(0, line);
    const to = lines.join('\n').length;
    this.picked.emit({ from: to - (lines.at(-1) ?? '').trimStart().length, to });
  }
}
