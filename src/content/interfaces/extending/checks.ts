import { check, equal, sameType, typesOnly, unchanged } from '../../checking';
import { type Sashimi, sticker } from './solution';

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
    en: "The `kind` of a `Sashimi` can only be `'raw'`",
    ja: "`Sashimi` の `kind` は `'raw'` に限定されます",
  },
  () => {
    sameType<Sashimi['kind'], 'raw'>();
  },
);

check(
  {
    en: 'Members added to `Dish` or `Chilled` reach `Sashimi`',
    ja: '`Dish` や `Chilled` に足したメンバーが `Sashimi` にも反映されます',
  },
  () => {
    typesOnly((sashimi: Sashimi) => {
      sashimi.addedToDish satisfies true | undefined;
      sashimi.addedToChilled satisfies true | undefined;
    });
  },
);

check(
  { en: '`Dish` and `Chilled` are as they were', ja: '`Dish` と `Chilled` は元のままです' },
  () => {
    unchanged('Dish');
    unchanged('Chilled');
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
      sticker({ name: 'Bream', kind: 'raw', slices: 12, maxCelsius: 0 }),
      'Bream, 12 slices, max 0C',
    );
  },
);
