import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { foldForSearch } from '../../../core/text';
import { TextField } from '../../../ui/text-field';
import { Collection } from './collection';
import { Column } from './column';

const PAGE_SIZE = 6;

interface Sort<T> {
  readonly key: keyof T;
  readonly direction: 'ascending' | 'descending';
}

@Component({
  selector: 'kata-data-table',
  imports: [TextField, TPipe],
  templateUrl: './data-table.html',
  styleUrl: './data-table.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DataTable<T> {
  readonly rows = input.required<Collection<T>>();
  readonly columns = input.required<readonly Column<T>[]>();

  protected readonly query = signal('');
  protected readonly sort = linkedSignal<Sort<T> | undefined>(() => {
    const [first] = this.columns();
    return first && { key: first.key, direction: 'ascending' };
  });
  // A new filter or order starts again from the first page.
  protected readonly pageNumber = linkedSignal({
    source: () => [this.query(), this.sort()],
    computation: () => 1,
  });

  protected readonly page = computed(() =>
    this.rows()
      .where((row) => this.matches(row))
      .sortedBy((a, b) => this.compare(a, b))
      .page(this.pageNumber(), PAGE_SIZE),
  );

  protected directionOf(
    key: keyof T,
  ): Sort<T>['direction'] | undefined {
    const sort = this.sort();
    return sort?.key === key ? sort.direction : undefined;
  }

  protected sortBy(key: keyof T): void {
    const reverse = this.directionOf(key) === 'ascending';
    this.sort.set({
      key,
      direction: reverse ? 'descending' : 'ascending',
    });
  }

  private matches(row: T): boolean {
    const query = foldForSearch(this.query()).trim();
    return this.columns()
      .flatMap(({ text, alias }) => [text(row), alias?.(row) ?? ''])
      .some((text) => foldForSearch(text).includes(query));
  }

  private compare(a: T, b: T): number {
    const sort = this.sort();
    const column = this.columns().find(({ key }) => key === sort?.key);
    const order = column?.compare(a, b) ?? 0;
    return sort?.direction === 'descending' ? -order : order;
  }
}
