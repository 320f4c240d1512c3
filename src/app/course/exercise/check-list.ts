import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { CheckFailure } from '../grading/review';
import { Localized } from '../../core/i18n/language';
import { LocalPipe, TPipe } from '../../core/i18n/pipes';
import { Icon } from '../../ui/icon';
import { RichText } from '../../ui/rich-text';
import { FailureDetail } from './failure-detail';

/** What an exercise checks and, after an attempt, how each check went. */
@Component({
  selector: 'kata-check-list',
  imports: [FailureDetail, Icon, LocalPipe, RichText, TPipe],
  templateUrl: './check-list.html',
  styles: `
    li {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-items: baseline;
      gap: 0.3rem 0.5rem;
      word-break: auto-phrase;
    }
    kata-icon {
      color: var(--accent);
      translate: 0 0.25em;
    }
    kata-icon.muted {
      color: var(--edge);
    }
    kata-icon.problem {
      color: var(--error);
    }
    kata-failure-detail {
      grid-column: 2;
    }
  `,
  host: { class: 'stack tight', 'data-testid': 'checks' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckList {
  readonly labels = input.required<readonly Localized[]>();
  /** One for each label, once the answer has been checked. */
  readonly failures = input<readonly (CheckFailure | undefined)[]>();
}
