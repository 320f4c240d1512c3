import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import { I18n } from '../../../core/i18n/i18n';
import { TPipe } from '../../../core/i18n/pipes';
import { foldForSearch } from '../../../core/text';
import { TextField } from '../../../ui/text-field';
import { FindingKind, FINDINGS, findingsOf } from './comparing/findings';
import { Row } from './comparing/rows';
import { KeyDetails } from './key-details';
import { KeyTable } from './key-table';
import { TranslationReview } from './translation-review';

type Filter = FindingKind | 'all' | 'edited';

/** The counts, which are also the filters, over the table of keys. */
@Component({
  selector: 'kata-findings-panel',
  imports: [KeyDetails, KeyTable, TextField, TPipe],
  templateUrl: './findings-panel.html',
  styles: `
    .tools {
      align-items: end;
    }
    .columns {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-items: start;
      gap: 1rem;

      @media (width >= 75rem) {
        grid-template-columns: minmax(0, 7fr) minmax(0, 3fr);
      }
    }
    .none {
      color: var(--ink-soft);
    }
    .none .amount {
      font-weight: 400;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FindingsPanel {
  protected readonly review = inject(TranslationReview);
  protected readonly formats = inject(I18n).formats;
  protected readonly filters: readonly Filter[] = ['all', ...FINDINGS, 'edited'];
  protected readonly filter = linkedSignal<unknown, Filter>({
    source: this.review.rows,
    computation: () => 'all',
  });
  protected readonly search = signal('');
  protected readonly counts = computed(() => ({
    ...this.review.counts(),
    all: this.review.rows().size,
    edited: this.review.editedRows().length,
  }));

  private readonly rows = computed(() => [...this.review.rows().values()]);
  private readonly searchable = computed(() =>
    this.rows().map(({ key, base, target }) =>
      foldForSearch([key, base.leaf?.value, target.leaf?.value].join('\n')),
    ),
  );

  protected readonly shown = computed(() => {
    const filter = this.filter();
    const words = foldForSearch(this.search().trim());
    // A row stays while it is being mended, so edits alone do not filter again.
    const edits = untracked(this.review.edits);
    const passes = (row: Row): boolean =>
      filter === 'all' ||
      (filter === 'edited' ? edits.has(row.key) : findingsOf(row, edits).includes(filter));
    const matches = ({ key }: Row, index: number): boolean =>
      !words ||
      !!this.searchable()[index]?.includes(words) ||
      foldForSearch(edits.get(key) ?? '').includes(words);
    return this.rows().filter((row, index) => matches(row, index) && passes(row));
  });
  protected readonly selected = linkedSignal<Row | undefined>(() => this.shown()[0]);
}
