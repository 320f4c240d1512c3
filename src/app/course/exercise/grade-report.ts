import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Grade } from '../grading/grade';
import { TPipe } from '../../core/i18n/pipes';
import { ConsoleView } from '../../editor/console-view';
import { RichText } from '../../ui/rich-text';

/** The verdict on an answer as a whole, with advice and what it printed. */
@Component({
  selector: 'kata-grade-report',
  imports: [ConsoleView, RichText, TPipe],
  templateUrl: './grade-report.html',
  styles: 'kata-console-view { max-height: 10rem; padding-block: 0.4rem }',
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GradeReport {
  readonly grade = input.required<Grade>();
}
