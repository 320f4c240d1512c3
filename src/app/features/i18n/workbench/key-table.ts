import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { Row } from './comparing/rows';
import { KeyRow } from './key-row';

/** Enough to fill the box, with a few on each side for Tab to reach. */
const ROWS_DRAWN = 12;
const ROWS_ABOVE = 3;

/**
 * Base and translation side by side. Only the rows near the view exist. The CDK's virtual scroller
 * would do, but it adds to the bundle that every page pays for, and drops a row that has the focus.
 */
@Component({
  selector: 'kata-key-table',
  imports: [KeyRow, TPipe],
  templateUrl: './key-table.html',
  styleUrl: './key-table.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyTable {
  readonly rows = input.required<readonly Row[]>();
  readonly selected = input.required<Row>();
  readonly picked = output<Row>();

  private readonly box = viewChild.required<ElementRef<HTMLElement>>('box');
  private readonly top = signal(0);
  private readonly selectedIndex = computed(() => this.rows().indexOf(this.selected()));

  protected readonly drawn = computed(() => {
    const first = Math.max(0, this.top() - ROWS_ABOVE);
    const near = Array.from({ length: ROWS_DRAWN }, (_, step) => first + step);
    return [...new Set([...near, this.selectedIndex()])]
      .sort((a, b) => a - b)
      .flatMap((index) => {
        const row = this.rows()[index];
        return row ? { row, index } : [];
      });
  });

  constructor() {
    afterRenderEffect(() => {
      this.rows();
      this.box().nativeElement.scrollTop = 0;
    });
  }

  protected followScroll(): void {
    const { scrollTop, scrollHeight } = this.box().nativeElement;
    this.top.set(Math.floor((scrollTop / scrollHeight) * this.rows().length));
  }
}
