import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ProgramRun } from '../../compiler/program-run';
import { TPipe } from '../../core/i18n';
import { TranslationKey } from '../../core/i18n/translation-key';
import { ConsoleView } from '../../editor/console-view';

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
    />
    <p class="small" role="status" [class]="run().state() === 'stopped' ? 'problem' : 'muted'">
      {{ status() | t }}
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

  protected readonly status = computed<TranslationKey>(() => {
    const phase = this.run().phase();
    const compilerFailed = phase === 'hung' || phase === 'crashed' || phase === 'unreachable';
    return compilerFailed ? `editor.failures.${phase}` : `console.phases.${phase}`;
  });
}
