import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
} from '@angular/core';
import { AllergenName, DISHES } from '../../../catering/dishes';
import { I18n } from '../../../core/i18n/i18n';
import { LocalPipe, TPipe, YenPipe } from '../../../core/i18n/pipes';
import {
  Allergen,
  FLAGS,
  isSafe,
  overlaps,
  spell,
  toggle,
} from './allergen';
import { EnumObject } from './enum-object';

const MENU = [
  DISHES.makunouchi,
  DISHES.salmon,
  DISHES.soba,
  DISHES.sandwiches,
  DISHES.latte,
];

@Component({
  selector: 'kata-allergen-filter',
  imports: [EnumObject, LocalPipe, TPipe, YenPipe],
  templateUrl: './allergen-filter.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AllergenFilter {
  private readonly formats = inject(I18n).formats;
  private readonly avoided = signal(Allergen.None);

  protected readonly Allergen = Allergen;
  protected readonly names = Object.keys(FLAGS) as AllergenName[];

  protected readonly mask = computed(() => {
    const bits = this.avoided()
      .toString(2)
      .padStart(this.names.length, '0');
    return `${spell(this.avoided())} = 0b${bits} = ${this.avoided()}`;
  });

  protected readonly dishes = computed(() =>
    MENU.filter((dish) => isSafe(dish, this.avoided())).sort((a, b) =>
      this.formats().compareNames(a.name, b.name),
    ),
  );

  protected avoids(name: AllergenName): boolean {
    return overlaps(this.avoided(), FLAGS[name]);
  }

  protected toggle(name: AllergenName): void {
    this.avoided.update((set) => toggle(set, FLAGS[name]));
  }
}
