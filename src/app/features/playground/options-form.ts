import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import {
  EXTRA_FLAGS,
  Flag,
  isFormOption,
  isOn,
  Options,
  STRICT_FLAGS,
  targetOf,
} from '../../compiler/options';
import { optionsInCode, Program } from '../../compiler/program';
import { TPipe } from '../../core/i18n/pipes';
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
    .check:has(:disabled) {
      color: var(--ink-soft);
    }
    .others {
      overflow-wrap: anywhere;
    }
    kata-target-select {
      display: block;
      width: 10rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OptionsForm {
  readonly program = input.required<Program>();
  /** What the program's tsconfig.json sets. */
  readonly configured = input<Options>();
  readonly changed = output<Options>();

  protected readonly groups = [
    { title: 'playground.options.strict', flags: ['strict', ...STRICT_FLAGS] },
    { title: 'playground.options.extra', flags: EXTRA_FLAGS },
  ] as const;
  private readonly options = computed(() => this.program().options);
  private readonly inCode = computed(() => ({
    ...this.configured(),
    ...optionsInCode(this.program()),
  }));
  private readonly inForce = computed(() => ({ ...this.options(), ...this.inCode() }));
  protected readonly target = computed(() => targetOf(this.inForce()));
  protected readonly hasLockedControl = computed(() =>
    Object.keys(this.inCode()).some(isFormOption),
  );
  /** What a link brought that has no control, unless a line of the code overrides it. */
  protected readonly others = computed(() =>
    Object.entries(this.options())
      .filter(
        ([name]) =>
          !isFormOption(name) &&
          ![name, name.toLowerCase()].some((spelling) => this.isSetInCode(spelling)),
      )
      .map(([name, value]) => ({ name, text: `${name}: ${String(value)}` })),
  );

  protected isOn(flag: Flag): boolean {
    return isOn(this.inForce(), flag);
  }

  protected isSetInCode(name: string): boolean {
    return Object.hasOwn(this.inCode(), name);
  }

  protected remove(unwanted: string): void {
    const kept = Object.entries(this.options()).filter(([name]) => name !== unwanted);
    this.changed.emit(Object.fromEntries(kept));
  }

  protected set(change: Options): void {
    // Switching `strict` switches its whole family.
    const kept = Object.entries(this.options()).filter(
      ([name]) => change.strict === undefined || !STRICT_FLAGS.some((flag) => flag === name),
    );
    this.changed.emit({ ...Object.fromEntries(kept), ...change });
  }

  protected toggle(flag: Flag): void {
    const isWanted = !this.isOn(flag);
    const follows =
      STRICT_FLAGS.some((member) => member === flag) && this.isOn('strict') === isWanted;
    // Spelt out, strictPropertyInitialization would be an error once strictNullChecks is off.
    if (follows) this.remove(flag);
    else this.set({ [flag]: isWanted });
  }
}
