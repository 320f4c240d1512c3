import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { Target, TARGET_NAMES } from '../compiler/options';

@Component({
  selector: 'kata-target-select',
  template: `
    <label class="field">
      {{ label() }}
      <select #select (change)="target.set(targets[select.selectedIndex] ?? target())">
        @for (option of targets; track option) {
          <option [selected]="option === target()">{{ option }}</option>
        }
      </select>
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TargetSelect {
  readonly label = input.required<string>();
  readonly target = model.required<Target>();

  protected readonly targets = TARGET_NAMES;
}
