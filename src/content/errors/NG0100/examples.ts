// @example fails
import { Component } from '@angular/core';

@Component({
  selector: 'app-ticket',
  template: 'No. {{ nextNumber() }}',
})
export class Ticket {
  private issued = 0;

  nextNumber(): number {
    return ++this.issued;
  }
}
// @throws RuntimeError: NG0100: ExpressionChangedAfterItHasBeenCheckedError: Expression has changed after it was checked. Previous value: '1'. Current value: '2'. Expression location: Ticket component. Find more at https://v21.angular.dev/errors/NG0100
// @throws   code: -100
// @shows No. 1

// @example fixed
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-ticket',
  template: `
    No. {{ issued() }}
    <button (click)="next()">Next</button>
  `,
})
export class Ticket {
  readonly issued = signal(1);

  next(): void {
    this.issued.update((number) => number + 1);
  }
}
// @shows No. 1 Next
