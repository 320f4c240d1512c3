import { DISHES } from '../../../catering/dishes';
import { Allergen, isSafe, spell, toggle } from './allergen';

describe('allergen flags', () => {
  const both = toggle(Allergen.Egg, Allergen.Buckwheat);

  it('combine and come apart', () => {
    expect(
      [both, toggle(both, Allergen.Egg), Allergen.None].map(spell),
    ).toEqual(['Egg | Buckwheat', 'Buckwheat', 'None']);
  });

  it('rule out a dish with any one of them', () => {
    expect(
      [DISHES.soba, DISHES.karaage, DISHES.salmon].map((dish) =>
        isSafe(dish, both),
      ),
    ).toEqual([false, false, true]);
  });
});
