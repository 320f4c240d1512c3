import { CdkVirtualScrollViewport, ScrollingModule } from '@angular/cdk/scrolling';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { Row } from './comparing/rows';
import { KeyRow } from './key-row';

/** The same as in key-row.css, where a row's cells stack. */
const NARROW = '(width < 40rem)';
const ROW_REMS = { wide: 4.5, narrow: 8.5 };

/** Base and translation side by side. Only the rows in sight exist. */
@Component({
  selector: 'kata-key-table',
  imports: [KeyRow, ScrollingModule, TPipe],
  templateUrl: './key-table.html',
  styleUrl: './key-table.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyTable {
  readonly rows = input.required<readonly Row[]>();
  readonly selected = input.required<Row>();
  readonly picked = output<Row>();

  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);

  protected readonly rowHeight = signal(0);

  constructor() {
    const narrow = matchMedia(NARROW);
    const measure = (): void => {
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      this.rowHeight.set(rem * ROW_REMS[narrow.matches ? 'narrow' : 'wide']);
    };
    measure();
    narrow.addEventListener('change', measure);
    inject(DestroyRef).onDestroy(() => narrow.removeEventListener('change', measure));

    afterRenderEffect(() => {
      this.rows();
      this.viewport().scrollToOffset(0);
      this.viewport().checkViewportSize();
    });
  }
}
