import { check, equal, sameType, typesOnly } from '../../checking';
import { type Dish, type Sashimi, sticker } from './solution';

// Merged into the answer's interfaces, to tell extending from copying.
declare module './solution' {
  interface Dish {
    addedToDish?: true;
  }
  interface Chilled {
    addedToChilled?: true;
  }
}

check(
  {
    en: '`Sashimi` has `name`, `maxCelsius` and `slices`',
    ja: '`Sashimi` には `name`、`maxCelsius`、`slices` があります',
  },
  () => {
    sameType<Sashimi['name'], string>();
    sameType<Sashimi['maxCelsius'], number>();
    sameType<Sashimi['slices'], number>();
  },
);

check(
  {
    en: '`Sashimi` is always raw, while a `Dish` may be cooked',
    ja: "`kind` が `'raw'` に限定されるのは `Sashimi` だけです",
  },
  () => {
    sameType<Sashimi['kind'], 'raw'>();
    sameType<Dish['kind'], 'raw' | 'cooked'>();
  },
);

check(
  {
    en: 'Members added to `Dish` or `Chilled` reach `Sashimi`',
    ja: '`Dish` や `Chilled` に足したメンバーが `Sashimi` にも反映されます',
  },
  () => {
    typesOnly(() => (sashimi: Sashimi) => [sashimi.addedToDish, sashimi.addedToChilled]);
  },
);

check(
  {
    en: '`sticker` gives the name, slices and temperature',
    ja: '`sticker` は名前、切り身の数、温度を返します',
  },
  () => {
    equal(
      sticker({ name: 'Tuna', kind: 'raw', slices: 8, maxCelsius: 5 }),
      'Tuna, 8 slices, max 5C',
    );
    equal(
      sticker({ name: 'Bream', kind: 'raw', slices: 12, maxCelsius: 4 }),
      'Bream, 12 slices, max 4C',
    );
  },
);
