import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { TextEntry } from '../../../ui/text-entry';
import { editOf, findingsOf, isLocked, translationOf } from './comparing/findings';
import { Row } from './comparing/rows';
import { TranslationReview } from './translation-review';

@Component({
  selector: 'kata-key-row',
  imports: [TextEntry, TPipe],
  templateUrl: './key-row.html',
  styleUrl: './key-row.css',
  host: { role: 'row' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyRow {
  readonly row = input.required<Row>();

  protected readonly review = inject(TranslationReview);
  protected readonly findings = computed(() => findingsOf(this.row(), this.review.edits()));
  protected readonly edit = computed(() => editOf(this.row(), this.review.edits()));
  protected readonly isLocked = computed(() => isLocked(this.row(), this.review.edits()));
  protected readonly source = computed(() => {
    const { leaf, inside } = this.row().base;
    return leaf ? String(leaf.value) : inside && '{…}';
  });
  protected readonly text = computed(() =>
    this.isLocked() ? '{…}' : String(translationOf(this.row(), this.review.edits()) ?? ''),
  );
}
