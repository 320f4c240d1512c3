import {
  animate,
  keyframes,
  style,
  transition,
  trigger,
} from '@angular/animations';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import { EventLog } from '../../event-log';
import { OffsetTimeline } from '../offset-timeline';
import { Stage } from '../stage';
import { TRIP, TRIP_MS, UNEVEN_OFFSETS } from './frames';
import { even } from './keyframes';

const frames = UNEVEN_OFFSETS.map((offset, index) =>
  style({ transform: TRIP[index]?.transform ?? 'none', offset }),
);

const uneven = trigger('uneven', [
  transition('a <=> b', animate(TRIP_MS, keyframes(frames))),
]);

@Component({
  selector: 'kata-offsets-example',
  imports: [OffsetTimeline, Stage],
  animations: [even, uneven],
  template: `
    <kata-stage
      name="offsets"
      (played)="turn.set(turn() === 'a' ? 'b' : 'a')"
    >
      <div class="plate outline" [@even]="turn()"></div>
      <div
        class="plate"
        data-testid="anim-offsets-target"
        [@uneven]="turn()"
        (@uneven.start)="log.record($event)"
        (@uneven.done)="log.record($event)"
      ></div>
      <kata-offset-timeline slot="below" [turn]="turn()" />
    </kata-stage>
  `,
  styleUrl: './props.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OffsetsExample {
  protected readonly log = inject(EventLog);
  protected readonly turn = signal<'a' | 'b'>('a');
}
