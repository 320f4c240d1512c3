import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { EXTRA_FLAGS, Flag, isOn, Options, STRICT_FLAGS, targetOf } from '../../compiler/options';
import { TPipe } from '../../core/i18n';
import { TargetSelect } from '../../editor/target-select';

@Component({
  selector: 'kata-options-form',
  imports: [TargetSelect, TPipe],
  templateUrl: './options-form.html',
  styles: `
    .flags {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(15.5rem, 1fr));
    }
    kata-target-select {
      width: 10rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OptionsForm {
  readonly options = input.required<Options>();
  readonly changed = output<Options>();

  protected readonly groups = [
    { title: 'playground.options.strict', flags: ['strict', ...STRICT_FLAGS] },
    { title: 'playground.options.extra', flags: EXTRA_FLAGS },
  ] as const;
  protected readonly target = computed(() => targetOf(this.options()));

  protected isOn(flag: Flag): boolean {
    return isOn(this.options(), flag);
  }

  protected set(change: Options): void {
    // Switching `strict` switches its whole family.
    const kept = Object.entries(this.options()).filter(
      ([name]) => change.strict === undefined || !STRICT_FLAGS.some((flag) => flag === name),
    );
    this.changed.emit({ ...Object.fromEntries(kept), ...change });
  }

  protected toggle(flag: Flag): void {
    this.set({ [flag]: !this.isOn(flag) });
  }
}
