import { prototypeChain } from './inspect';
import { MENU } from './menu';
import { ServingsError } from './menu-item';
import { Order } from './order';

describe('Order', () => {
  for (const [choice, servings, total] of [
    ['bento', 19, 22_800],
    ['bento', 20, 21_600],
    ['platter', 6, 3600],
    ['platter', 7, 7200],
    ['chilled', 6, 8000],
    ['drinks', 10, 3800],
  ] as const) {
    it(`prices ${servings} servings of ${choice}`, () => {
      expect(Order.empty().add(MENU[choice](), servings).total).toBe(
        total,
      );
    });
  }

  it('keeps the old count when a new one is refused', () => {
    const bento = MENU.bento();
    for (const count of [4, 201, 5.5, NaN])
      expect(() => (bento.servings = count)).toThrowError(
        ServingsError,
      );
    expect(bento.servings).toBe(5);
  });

  it('shows the mixin as a link in the prototype chain', () => {
    expect(prototypeChain(MENU.chilled())).toEqual([
      { name: 'Chilled(Platter)', members: ['price()'] },
      { name: 'Platter', members: ['price()'] },
      { name: 'MenuItem', members: ['get servings() → 1'] },
    ]);
  });
});
