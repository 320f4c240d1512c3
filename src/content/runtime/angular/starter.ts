import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-basket',
  template: `
    <button (click)="invite(5)">Invite 5</button>
    <output>{{ total }} yen</output>
  `,
})
export class Basket {
  guests = signal(0);
  total = this.guests() * 980;

  invite(count: number): void {
    this.guests.update((guests) => guests + count);
  }
}
