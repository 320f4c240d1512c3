import { animate, style, transition, trigger } from '@angular/animations';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { TRIP, TRIP_MS, UNEVEN_OFFSETS } from './demo/frames';

/** Where the same frames fall in time, with and without offsets. */
@Component({
  selector: 'kata-offset-timeline',
  imports: [TPipe],
  animations: [
    trigger('sweep', [
      transition('a <=> b', [style({ left: '0%' }), animate(TRIP_MS, style({ left: '100%' }))]),
    ]),
  ],
  templateUrl: './offset-timeline.html',
  styleUrl: './offset-timeline.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OffsetTimeline {
  readonly turn = input.required<'a' | 'b'>();

  protected readonly lanes = [
    { name: 'even', offsets: TRIP.map((_, index) => index / (TRIP.length - 1)) },
    { name: 'uneven', offsets: UNEVEN_OFFSETS },
  ] as const;
}
