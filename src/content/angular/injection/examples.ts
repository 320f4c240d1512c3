// @example service
import {
  Component,
  inject,
  Injectable,
  signal,
} from '@angular/core';

@Injectable({ providedIn: 'root' })
class Cart {
  count = signal(0);

  add(): void {
    this.count.update((count) => count + 1);
  }
}

@Component({
  selector: 'app-badge',
  template: `<p>In the cart: {{ cart.count() }}</p>`,
})
export class Badge {
  cart = inject(Cart);
}

@Component({
  selector: 'app-shop',
  imports: [Badge],
  template: `
    <app-badge />
    <button (click)="cart.add()">Add soba</button>
  `,
})
export class Shop {
  cart = inject(Cart);
}
// @shows In the cart: 0 Add soba

// @example erased
import { inject } from '@angular/core';

interface Fees {
  delivery(boxes: number): number;
}

class Checkout {
  fees = inject(Fees);
// @error 2693 16-20
// @en 'Fees' only refers to a type, but is being used as a value here.
// @ja 'Fees' は型のみを参照しますが、ここで値として使用されています。
}

// @example token
import {
  Component,
  inject,
  InjectionToken,
  signal,
} from '@angular/core';

interface Fees {
  delivery(boxes: number): number;
}

const FEES = new InjectionToken<Fees>('FEES', {
  factory: () => ({ delivery: () => 500 }),
});

const campaign: Fees = {
  delivery: (boxes) => (boxes >= 3 ? 0 : 300),
};

@Component({
  selector: 'app-checkout',
  providers: [{ provide: FEES, useValue: campaign }],
  template: `
    <button (click)="boxes.set(boxes() + 1)">
      Boxes: {{ boxes() }}
    </button>
    <p>Delivery: {{ fees.delivery(boxes()) }} yen</p>
  `,
})
export class Checkout {
  fees = inject(FEES);
//^? (property) Checkout.fees: Fees
  boxes = signal(1);
}
// @shows Boxes: 1 Delivery: 300 yen
