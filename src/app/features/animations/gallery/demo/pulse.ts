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
import { TPipe } from '../../../../core/i18n/pipes';
import { EventLog } from '../../event-log';
import { Stage } from '../stage';
import { PULSE, PULSE_MS } from './frames';

const frames = PULSE.map((frame) => style(frame));
const endingEarly = frames.slice(0, -1);

const pulse = trigger('pulse', [
  transition('void => *', []),
  transition(
    '* => fullA, * => fullB',
    animate(PULSE_MS, keyframes(frames)),
  ),
  transition(
    '* => cutA, * => cutB',
    animate(PULSE_MS, keyframes(endingEarly)),
  ),
]);

@Component({
  selector: 'kata-pulse-example',
  imports: [Stage, TPipe],
  animations: [pulse],
  template: `
    <kata-stage name="pulse" (played)="play(cut.checked)">
      <p
        class="badge"
        data-testid="anim-pulse-target"
        [@pulse]="state()"
        (@pulse.start)="log.record($event)"
        (@pulse.done)="log.record($event)"
      >
        {{ 'animations.pulse.badge' | t }}
      </p>
      <label slot="controls" class="check">
        <input #cut type="checkbox" />
        {{ 'animations.pulse.cut' | t }}
      </label>
    </kata-stage>
  `,
  styleUrl: './props.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PulseExample {
  protected readonly log = inject(EventLog);
  protected readonly state = signal('idle');

  protected play(cut: boolean): void {
    // A trigger fires only on a change, so A and B take turns.
    const turn = this.state().endsWith('A') ? 'B' : 'A';
    this.state.set((cut ? 'cut' : 'full') + turn);
  }
}
