import { MENU } from './menu';
import { MenuItem } from './menu-item';

export class Order {
  private constructor(private lines: readonly MenuItem[]) {}

  static empty(): Order {
    return new Order([]);
  }

  static forMeeting(guests: number): Order {
    return Order.empty()
      .add(MENU.bento(), guests)
      .add(MENU.chilled(), guests)
      .add(MENU.drinks(), guests);
  }

  get items(): readonly MenuItem[] {
    return this.lines;
  }

  get total(): number {
    return this.lines.reduce((sum, item) => sum + item.price(), 0);
  }

  add(item: MenuItem, servings = item.minimum): this {
    item.servings = servings;
    this.lines = [...this.lines, item];
    return this;
  }

  remove(item: MenuItem): this {
    this.lines = this.lines.filter((line) => line !== item);
    return this;
  }
}
