import {
  animate,
  type AnimationEvent,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, output, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  animations: [
    trigger('dim', [
      state('out', style({ opacity: 0.4 })),
      transition('in <=> out', animate(300)),
    ]),
    trigger('appear', [
      transition(':enter', [style({ opacity: 0 }), animate(200)]),
    ]),
  ],
  template: `
    <button (click)="soldOut.set(!soldOut())">Toggle</button>
    <p
      class="card"
      [@dim]="soldOut() ? 'out' : 'in'"
      (@dim.done)="done($event)"
    >
      Unagi
    </p>
    @if (soldOut()) {
      <p class="stamp" @appear>Sold out</p>
    }
  `,
  styles: `
    .card { padding: 1em; background: teal; color: white }
  `,
})
export class Dish {
  soldOut = signal(false);
  faded = output();

  done(event: AnimationEvent): void {
    if (event.toState === 'out' && this.soldOut()) {
      this.faded.emit();
    }
  }
}
