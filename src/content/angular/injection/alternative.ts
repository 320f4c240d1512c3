// @answer provides a class
import {
  Component,
  inject,
  InjectionToken,
  input,
} from '@angular/core';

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
  template: `
    <p>{{ tax.name }}: {{ yen() + tax.on(yen()) }} yen</p>
  `,
})
export class Receipt {
  tax = inject(TAX);
  yen = input(1000);
}
