import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { CheckFailure } from '../grading/review';
import { TPipe } from '../../core/i18n/pipes';
import { CodeView } from '../../ui/code/code-view';
import { RichText } from '../../ui/rich-text';

/** Why one check failed: the code that was tried, what came of it and what should have. */
@Component({
  selector: 'kata-failure-detail',
  imports: [CodeView, RichText, TPipe],
  templateUrl: './failure-detail.html',
  styles: `
    dl {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-items: baseline;
      gap: 0.15rem 0.75rem;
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
}
