import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  model,
  Signal,
  signal,
} from '@angular/core';
import { Occasion, OCCASIONS } from '../../../catering/occasions';
import { Ward, WARDS } from '../../../catering/wards';
import { I18n } from '../../../core/i18n/i18n';
import {
  LocalPipe,
  TPipe,
  WhenPipe,
  YenPipe,
} from '../../../core/i18n/pipes';
import { WardSelect } from '../../../ui/ward-select';
import { findOffers, Offer } from './offers';

const DAY_MS = 24 * 60 * 60 * 1000;

@Component({
  selector: 'kata-catering-search',
  imports: [LocalPipe, TPipe, WardSelect, WhenPipe, YenPipe],
  templateUrl: './catering-search.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CateringSearch {
  readonly ward = model<Ward>(WARDS.shibuya);

  private readonly formats = inject(I18n).formats;
  private readonly now = Date.now();

  protected readonly occasions = OCCASIONS;
  protected readonly occasion = signal<Occasion>('buffet');

  readonly offers: Signal<Offer[]> = computed(() =>
    findOffers(this.ward(), this.occasion()).sort((a, b) =>
      this.formats().compareNames(a.name, b.name),
    ),
  );

  protected earliest(offer: Offer): Date {
    return new Date(this.now + offer.noticeDays * DAY_MS);
  }
}
