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
import { Stage } from '../stage';
import { TRIP, TRIP_MS } from './frames';

// No offsets, so the engine spaces the frames evenly.
const frames = TRIP.map(({ transform }) => style({ transform }));

export const even = trigger('even', [
  transition('a <=> b', animate(TRIP_MS, keyframes(frames))),
]);

@Component({
  selector: 'kata-keyframes-example',
  imports: [Stage],
  animations: [even],
  template: `
    <kata-stage
      name="keyframes"
      (played)="turn.set(turn() === 'a' ? 'b' : 'a')"
    >
      <div
        class="plate"
        data-testid="anim-keyframes-target"
        [@even]="turn()"
        (@even.start)="log.record($event)"
        (@even.done)="log.record($event)"
      ></div>
    </kata-stage>
  `,
  styleUrl: './props.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyframesExample {
  protected readonly log = inject(EventLog);
  protected readonly turn = signal<'a' | 'b'>('a');
}
