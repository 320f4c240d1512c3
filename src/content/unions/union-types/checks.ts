import { check, equal, sameType } from '../../checking';
import { type Destination, label, type Portion } from './solution';

check(
  { en: '`Portion` is one of the three sizes', ja: '`Portion` は 3 つのサイズのどれかです' },
  () => {
    sameType<Portion, 'small' | 'regular' | 'large'>();
  },
);

check(
  {
    en: '`Destination` is an office or a park',
    ja: '`Destination` はオフィスか公園のどちらかです',
  },
  () => {
    sameType<Destination, { ward: string; floor: number } | { ward: string; gate: string }>();
  },
);

check(
  {
    en: '`label` gives the portion and the ward, for both kinds of destination',
    ja: '`label` は、どちらの届け先でもサイズと区を返します',
  },
  () => {
    equal(label('large', { ward: 'Shibuya', floor: 12 }), 'large to Shibuya');
    equal(label('regular', { ward: 'Minato', floor: 0 }), 'regular to Minato');
    equal(label('small', { ward: 'Taito', gate: 'South' }), 'small to Taito');
  },
);
