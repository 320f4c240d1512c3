import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import { LocalPipe, TPipe, YenPipe } from '../../../core/i18n/pipes';
import { parseNumber } from '../../../core/text';
import { Icon } from '../../../ui/icon';
import { TextField } from '../../../ui/text-field';
import { ownFields, prototypeChain } from './inspect';
import { MENU, MenuChoice } from './menu';
import { MAX_SERVINGS, MenuItem, ServingsError } from './menu-item';
import { Order } from './order';

const MEETING_GUESTS = 12;

@Component({
  selector: 'kata-order-builder',
  imports: [Icon, LocalPipe, TextField, TPipe, YenPipe],
  templateUrl: './order-builder.html',
  styleUrl: './order-builder.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderBuilder {
  protected readonly choices = Object.keys(MENU) as MenuChoice[];
  protected readonly guests = MEETING_GUESTS;
  protected readonly max = MAX_SERVINGS;

  // An Order changes in place, so every write must count as new.
  protected readonly order = signal(Order.forMeeting(MEETING_GUESTS), {
    equal: () => false,
  });
  protected readonly picked = signal(this.order().items[1]);
  protected readonly typed = new WeakMap<MenuItem, string>();
  protected readonly errors = new WeakMap<MenuItem, ServingsError>();

  protected readonly inspected = computed(() => {
    const { items } = this.order();
    const item =
      items.find((line) => line === this.picked()) ?? items[0];
    return (
      item && {
        item,
        fields: ownFields(item),
        chain: prototypeChain(item),
      }
    );
  });

  protected add(choice: MenuChoice): void {
    const item = MENU[choice]();
    this.order.update((order) => order.add(item));
    this.picked.set(item);
  }

  protected remove(item: MenuItem): void {
    this.order.update((order) => order.remove(item));
  }

  protected setServings(item: MenuItem, text: string): void {
    this.typed.set(item, text);
    try {
      item.servings = parseNumber(text);
      this.errors.delete(item);
    } catch (error) {
      if (!(error instanceof ServingsError)) throw error;
      this.errors.set(item, error);
    }
    this.order.set(this.order());
  }

  protected planMeeting(): void {
    this.order.set(Order.forMeeting(MEETING_GUESTS));
  }
}
