import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { ProgramRun } from '../compiler/program-run';
import { TPipe } from '../core/i18n/pipes';
import { Icon } from '../ui/icon';

/** Run and Stop, for a row of buttons. */
@Component({
  selector: 'kata-run-buttons',
  imports: [Icon, TPipe],
  template: `
    <button type="button" class="primary" data-testid="run" (click)="started.emit()">
      <kata-icon name="play" />{{ 'playground.run' | t }}
    </button>
    <button
      type="button"
      data-testid="stop"
      [attr.aria-disabled]="run().state() !== 'running' && !run().page()"
      (click)="run().stop()"
    >
      {{ 'playground.stop' | t }}
    </button>
  `,
  styles: ':host { display: contents }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RunButtons {
  readonly run = input.required<ProgramRun>();
  readonly started = output();
}
