import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
} from '@angular/core';
import { I18n } from '../../../core/i18n/i18n';
import { TPipe } from '../../../core/i18n/pipes';
import { TextField } from '../../../ui/text-field';
import { ChangeEvent, keysOf, Patch } from './derived';
import { Dish, FORM, MAX_PRICE, SOBA } from './dish';
import { readEdit, Texts } from './edit';

const EVENTS_KEPT = 5;

@Component({
  selector: 'kata-dish-editor',
  imports: [TextField, TPipe],
  templateUrl: './dish-editor.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DishEditor {
  private readonly i18n = inject(I18n);
  private readonly changes = signal<Patch<Dish>>({});
  private readonly saved = computed((): Dish => ({
    ...SOBA,
    name: this.i18n.t('type-level.soba'),
    ...this.changes(),
  }));
  private readonly texts = signal<Texts<Dish>>({});
  private readonly edit = computed(() =>
    readEdit(FORM, this.saved(), this.texts()),
  );

  protected readonly limits = { min: 1, max: MAX_PRICE };
  protected readonly events = signal<ChangeEvent<Dish>[]>([]);
  protected readonly patch = computed(() => this.edit().patch);
  protected readonly canSave = computed(
    () => !this.edit().invalid.length && this.edit().events.length > 0,
  );

  protected readonly fields = computed(() =>
    keysOf(FORM).map((key) => ({
      key,
      control: FORM[key].control,
      text: this.texts()[key] ?? String(this.saved()[key]),
      invalid: this.edit().invalid.includes(key),
    })),
  );

  protected type(key: keyof Dish, text: string): void {
    this.texts.update((texts) => ({ ...texts, [key]: text }));
  }

  protected save(): void {
    if (!this.canSave()) return;
    const { patch, events } = this.edit();
    this.changes.update((old) => ({ ...old, ...patch }));
    this.events.update((old) =>
      [...events, ...old].slice(0, EVENTS_KEPT),
    );
  }

  protected json(value: unknown): string {
    return JSON.stringify(value, null, 1);
  }
}
