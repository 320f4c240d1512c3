import { ChangeDetectionStrategy, Component } from '@angular/core';
import { LocalPipe, TPipe, YenPipe } from '../../../core/i18n/pipes';
import {
  fullPrice,
  Line,
  LINES,
  lineTotal,
  memberPrice,
  total,
} from './bill';

@Component({
  selector: 'kata-lunch-bill',
  imports: [LocalPipe, TPipe, YenPipe],
  templateUrl: './lunch-bill.html',
  styles: 'input[type=range] { height: 1.75rem; margin: 0 }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LunchBill {
  protected readonly lines: Line[] = structuredClone(LINES);
  protected readonly lineTotal = lineTotal;
  protected isMember = false;

  protected amountDue(): number {
    return total(this.lines, this.isMember ? memberPrice : fullPrice);
  }
}
