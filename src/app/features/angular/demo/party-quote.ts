import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import { TPipe, YenPipe } from '../../../core/i18n/pipes';
import { Stepper } from './stepper';

const YEN_PER_GUEST = 2800;

@Component({
  selector: 'kata-party-quote',
  imports: [Stepper, TPipe, YenPipe],
  templateUrl: './party-quote.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartyQuote {
  protected readonly guests = signal(8);
  protected readonly total = computed(
    () => this.guests() * YEN_PER_GUEST,
  );
}
