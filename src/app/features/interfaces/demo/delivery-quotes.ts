import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import { Ward, WARDS } from '../../../catering/wards';
import { LocalPipe, TPipe, YenPipe } from '../../../core/i18n/pipes';
import { parseCount } from '../../../core/text';
import { RichText } from '../../../ui/rich-text';
import { TextField } from '../../../ui/text-field';
import { WardSelect } from '../../../ui/ward-select';
import { requestQuote } from './delivery-provider';
import { findMember, fits, isProvider, MEMBERS } from './members';
import {
  BicycleCourier,
  createVan,
  flyer,
  post,
  taxi,
} from './providers';

const CANDIDATES = {
  bicycle: new BicycleCourier(),
  van: createVan(),
  taxi,
  post,
  flyer,
};

type CandidateId = keyof typeof CANDIDATES;

@Component({
  selector: 'kata-delivery-quotes',
  imports: [LocalPipe, RichText, TextField, TPipe, WardSelect, YenPipe],
  templateUrl: './delivery-quotes.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeliveryQuotes {
  protected readonly ids = Object.keys(CANDIDATES) as CandidateId[];
  protected readonly limits = { min: 1, max: 500 };

  protected readonly chosen = signal<CandidateId>('bicycle');
  protected readonly ward = signal<Ward>(WARDS.minato);
  protected readonly boxesText = signal('12');
  protected readonly boxes = computed(() =>
    parseCount(this.boxesText(), this.limits.min, this.limits.max),
  );

  protected readonly provider = computed(() => {
    const candidate: object = CANDIDATES[this.chosen()];
    return isProvider(candidate) ? candidate : undefined;
  });

  protected readonly answer = computed(() => {
    const provider = this.provider();
    const boxes = this.boxes();
    if (!provider || !boxes) return undefined;
    return requestQuote(provider, { ward: this.ward(), boxes });
  });

  protected readonly findings = computed(() =>
    MEMBERS.map((member) => {
      const finding = findMember(CANDIDATES[this.chosen()], member);
      return { member, finding, fits: fits(finding) };
    }),
  );
}
