import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Grade } from '../../compiler/grading/grade';
import { LocalPipe, TPipe } from '../../core/i18n';
import { ConsoleView } from '../../editor/console-view';
import { Icon, RichText } from '../../ui';

@Component({
  selector: 'kata-grade-report',
  imports: [ConsoleView, Icon, LocalPipe, RichText, TPipe],
  templateUrl: './grade-report.html',
  styles: `
    li {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-items: baseline;
      column-gap: 0.5rem;
    }
    kata-icon {
      color: var(--accent);
      translate: 0 0.25em;
    }
    kata-icon.problem {
      color: var(--error);
    }
    .detail {
      grid-column: 2;
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }
    kata-console-view {
      max-height: 10rem;
      padding-block: 0.4rem;
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GradeReport {
  readonly grade = input.required<Grade>();
}
