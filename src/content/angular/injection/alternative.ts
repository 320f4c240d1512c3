// @answer provides a class
import { Component, inject, InjectionToken, input } from '@angular/core';

export interface Tax {
  name: string;
  on(yen: number): number;
}

export const TAX = new InjectionToken<Tax>('TAX', {
  factory: () => ({
    name: 'Takeaway',
    on: (yen) => Math.floor((yen * 8) / 100),
  }),
});

class EatIn implements Tax {
  readonly name = 'Eat in';
  on(yen: number) {
    return Math.floor(yen * 0.1);
  }
}

export const eatIn = { provide: TAX, useClass: EatIn };

@Component({
  selector: 'app-receipt',
  template: ` <p>{{ tax.name }}: {{ yen() + tax.on(yen()) }} yen</p> `,
})
export class Receipt {
  tax = inject(TAX);
  yen = input(1000);
}

// @answer written from the task alone
import { Component, inject, InjectionToken, input, type Provider } from '@angular/core';

export interface Tax {
  name: string;
  on(yen: number): number;
}

const rate = (name: string, share: number): Tax => ({ name, on: (yen) => Math.floor(yen * share) });
export const TAX = new InjectionToken('TAX', { factory: () => rate('Takeaway', 0.08) });
export const eatIn: Provider = { provide: TAX, useFactory: () => rate('Eat in', 0.1) };

@Component({
  selector: 'app-receipt',
  template: `<p>{{ tax.name }}: {{ yen() + tax.on(yen()) }} yen</p>`,
})
export class Receipt {
  protected tax = inject(TAX);
  yen = input(1000);
}
