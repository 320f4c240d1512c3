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
  computed,
  inject,
  signal,
} from '@angular/core';
import { DISHES } from '../../../../catering/dishes';
import { LocalPipe, TPipe } from '../../../../core/i18n/pipes';
import { EventLog } from '../../event-log';
import { Stage } from '../stage';

const fold = trigger('fold', [
  state('closed', style({ height: 0, visibility: 'hidden' })),
  state('open', style({ height: '*', visibility: 'visible' })),
  transition('closed <=> open', animate('500ms ease-out')),
]);

@Component({
  selector: 'kata-wildcard-example',
  imports: [LocalPipe, Stage, TPipe],
  animations: [fold],
  template: `
    <kata-stage
      name="wildcard"
      class="tall"
      (played)="isOpen.set(!isOpen())"
    >
      <ul
        class="menu"
        data-testid="anim-wildcard-target"
        [@fold]="isOpen() ? 'open' : 'closed'"
        (@fold.start)="log.record($event)"
        (@fold.done)="log.record($event)"
      >
        @for (dish of dishes(); track dish) {
          <li>{{ dish.name | local }}</li>
        }
      </ul>
      <label slot="controls" class="check">
        <input
          #size
          type="range"
          min="1"
          max="5"
          [value]="count()"
          (input)="count.set(size.valueAsNumber)"
        />
        {{ 'animations.wildcard.size' | t: { count: count() } }}
      </label>
    </kata-stage>
  `,
  styleUrl: './props.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WildcardExample {
  protected readonly log = inject(EventLog);
  protected readonly isOpen = signal(true);
  protected readonly count = signal(3);
  protected readonly dishes = computed(() =>
    Object.values(DISHES).slice(0, this.count()),
  );
}
