import { Dish, DISHES } from '../../../catering/dishes';
import { Chilled } from './chilled';
import { MenuItem } from './menu-item';

export class Bento extends MenuItem {
  static override readonly className: string = 'Bento';

  constructor(dish: Dish) {
    super(dish, 5);
  }

  override price(): number {
    const rate = this.servings >= 20 ? 0.9 : 1;
    return Math.round(this.dish.price * this.servings * rate);
  }
}

export class Platter extends MenuItem {
  static override readonly className: string = 'Platter';

  readonly serves = 6;

  constructor(dish: Dish) {
    super(dish, 1);
  }

  override price(): number {
    const platters = Math.ceil(this.servings / this.serves);
    return this.dish.price * platters;
  }
}

export class DrinkStation extends MenuItem {
  static override readonly className: string = 'DrinkStation';

  readonly setUpFee = 2000;

  constructor(dish: Dish) {
    super(dish, 10);
  }

  override price(): number {
    return this.setUpFee + this.dish.price * this.servings;
  }
}

export const ChilledPlatter = Chilled(Platter);

export const MENU = {
  bento: (): MenuItem => new Bento(DISHES.makunouchi),
  platter: (): MenuItem => new Platter(DISHES.karaage),
  chilled: (): MenuItem => new ChilledPlatter(DISHES.sushi),
  drinks: (): MenuItem => new DrinkStation(DISHES.greenTea),
};

export type MenuChoice = keyof typeof MENU;
