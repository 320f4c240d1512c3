import {
  animate,
  state,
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

const lid = trigger('lid', [
  state('closed', style({ transform: 'translateX(0)', opacity: 1 })),
  state(
    'open',
    style({ transform: 'translateX(120px)', opacity: 0.5 }),
  ),
  transition('closed <=> open', animate('600ms ease-in-out')),
]);

@Component({
  selector: 'kata-states-example',
  imports: [Stage],
  animations: [lid],
  template: `
    <kata-stage name="states" (played)="isOpen.set(!isOpen())">
      <div class="bento">
        <div
          class="lid"
          data-testid="anim-states-target"
          [@lid]="isOpen() ? 'open' : 'closed'"
          (@lid.start)="log.record($event)"
          (@lid.done)="log.record($event)"
        ></div>
      </div>
    </kata-stage>
  `,
  styleUrl: './props.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StatesExample {
  protected readonly log = inject(EventLog);
  protected readonly isOpen = signal(false);
}
