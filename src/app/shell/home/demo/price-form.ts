import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import { TPipe, YenPipe } from '../../../core/i18n/pipes';
import { price, Service } from './price';

@Component({
  selector: 'kata-price-form',
  imports: [TPipe, YenPipe],
  templateUrl: './price-form.html',
  styles: 'input[type=range] { height: 1.75rem; margin: 0 }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PriceForm {
  readonly service = signal<Service>('buffet');

  protected readonly services: Service[] = ['bento', 'buffet', 'tea'];
  protected readonly guests = signal(12);
  protected readonly total = computed(() =>
    price(this.service(), this.guests()),
  );
}
