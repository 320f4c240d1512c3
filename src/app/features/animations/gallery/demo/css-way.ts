import {
  ChangeDetectionStrategy,
  Component,
  signal,
} from '@angular/core';
import { TPipe } from '../../../../core/i18n/pipes';
import { Stage } from '../stage';

@Component({
  selector: 'kata-css-example',
  imports: [Stage, TPipe],
  template: `
    <kata-stage name="css" (played)="isPlaying.set(true)">
      <div
        class="plate"
        data-testid="anim-css-target"
        [class.playing]="isPlaying()"
        (animationstart)="lastEvent.set($event)"
        (animationend)="lastEvent.set($event); isPlaying.set(false)"
      ></div>
      <p slot="controls" class="small" role="status">
        @if (lastEvent(); as event) {
          {{
            'animations.css.event'
              | t: { type: event.type, seconds: event.elapsedTime }
          }}
        }
      </p>
    </kata-stage>
  `,
  styleUrls: ['./props.css', './css-way.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CssExample {
  protected readonly isPlaying = signal(false);
  protected readonly lastEvent = signal<AnimationEvent | undefined>(
    undefined,
  );
}
