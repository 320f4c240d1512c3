// @answer pins the provider on the component
import {
  Component,
  inject,
  InjectionToken,
  input,
  type Provider,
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

export const eatIn: Provider = {
  provide: TAX,
  useValue: {
    name: 'Eat in',
    on: (yen) => Math.floor(yen / 10),
  } satisfies Tax,
};

@Component({
  selector: 'app-receipt',
  providers: [eatIn],
  template: `
    <p>{{ tax.name }}: {{ yen() + tax.on(yen()) }} yen</p>
  `,
})
export class Receipt {
  tax = inject(TAX);
  yen = input(1000);
}

// @answer misspells a member of an unchecked value
import {
  Component,
  inject,
  InjectionToken,
  input,
  type Provider,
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

export const eatIn: Provider = {
  provide: TAX,
  useValue: {
    label: 'Eat in',
    on: (yen: number) => Math.floor(yen / 10),
  },
};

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
