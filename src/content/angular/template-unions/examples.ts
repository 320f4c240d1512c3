// @example enum
import { Component, signal } from '@angular/core';

enum Stage {
  Cooking = 'cooking',
  OnTheWay = 'on-the-way',
}

@Component({
  selector: 'app-stage',
  template: `
    @switch (stage()) {
      @case (Stage.Cooking) {
        <button (click)="stage.set(Stage.OnTheWay)">
          Send it out
        </button>
      }
      @case (Stage.OnTheWay) {
        <p>On its way</p>
      }
    }
  `,
})
export class OrderStage {
  Stage = Stage;
  stage = signal(Stage.Cooking);
}
// @shows Send it out

// @example narrowing
import { Component, signal } from '@angular/core';

type Payment =
  | { kind: 'cash'; change: number }
  | { kind: 'card'; last4: string };

@Component({
  selector: 'app-till',
  template: `
    <button (click)="pay({ kind: 'cash', change: 20 })">
      Cash
    </button>
    <button (click)="pay({ kind: 'card', last4: '4242' })">
      Card
    </button>
    @let paid = payment();
    @switch (paid.kind) {
      @case ('cash') {
        <p>Change: {{ paid.change }} yen</p>
      }
      @case ('card') {
        <p>Card ending in {{ paid.last4 }}</p>
      }
    }
  `,
})
export class Till {
  payment = signal<Payment>({ kind: 'cash', change: 0 });

  pay(payment: Payment): void {
    this.payment.set(payment);
  }
}
// @shows CashCard Change: 0 yen

// @example exhaustive
import { Component, input } from '@angular/core';

type Method = 'cash' | 'card' | 'invoice';

@Component({
  selector: 'app-method',
  template: `
    @let chosen = method();
    @switch (chosen) {
// @error 2322 13-19
// @en Type '"invoice"' is not assignable to type 'never'.
// @ja 型 '"invoice"' を型 'never' に割り当てることはできません。
      @case ('cash') {
        <p>Pay the driver</p>
      }
      @case ('card') {
        <p>Already paid</p>
      }
      @default never;
    }
  `,
})
export class MethodNote {
  method = input.required<Method>();
}
