import { ChangeDetectionStrategy, Component, computed, inject, model } from '@angular/core';
import { Ward, WARDS } from '../catering/wards';
import { I18n } from '../core/i18n/i18n';
import { LocalPipe, TPipe } from '../core/i18n/pipes';

/** The 23 wards, in the reader's alphabetical order. */
@Component({
  selector: 'kata-ward-select',
  imports: [LocalPipe, TPipe],
  template: `
    <label class="field">
      {{ 'catering.ward' | t }}
      <select #select data-testid="ward-select" (change)="choose(select.value)">
        @for (option of wards(); track $index) {
          <option [value]="option.id" [selected]="option === ward()">
            {{ option.name | local }}
          </option>
        }
      </select>
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WardSelect {
  readonly ward = model.required<Ward>();

  private readonly formats = inject(I18n).formats;

  protected readonly wards = computed(() =>
    Object.values(WARDS).sort((a, b) => this.formats().compareNames(a.name, b.name)),
  );

  protected choose(id: string): void {
    this.ward.update((current) => this.wards().find((ward) => ward.id === id) ?? current);
  }
}
