import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { codeName } from '../../compiler/analysis';
import { CheckFailure } from '../grading/review';
import { TPipe } from '../../core/i18n/pipes';
import { DiagnosticView, ShownDiagnostic } from '../../editor/diagnostic/diagnostic-view';
import { CodeView } from '../../ui/code/code-view';
import { RichText } from '../../ui/rich-text';

/** Why one check failed: the code that was tried, what came of it and what should have. */
@Component({
  selector: 'kata-failure-detail',
  imports: [CodeView, DiagnosticView, RichText, TPipe],
  templateUrl: './failure-detail.html',
  styles: `
    dl {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-items: baseline;
      gap: 0.15rem 0.75rem;
    }
    /* A button that overhung would make the task's box scroll sideways. */
    kata-diagnostic-view {
      --heading-end: 0;
    }
    b {
      margin-inline-end: auto;
    }
    code {
      white-space: pre-wrap;
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FailureDetail {
  readonly failure = input.required<CheckFailure>();

  protected readonly diagnostic = computed((): ShownDiagnostic<never> | undefined => {
    const { error } = this.failure();
    const original = (): Promise<string | undefined> =>
      Promise.resolve(error?.original ?? error?.message);
    return error && { ...error, related: [], original };
  });
  protected readonly codeName = codeName;
}
