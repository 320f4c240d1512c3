// @answer emits in both directions
import { Component, output, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  template: `
    <button (click)="soldOut.set(!soldOut())">Toggle</button>
    <p
      class="card"
      [class.out]="soldOut()"
      (transitionend)="done()"
    >
      Unagi
    </p>
    @if (soldOut()) {
      <p class="stamp" animate.enter="appear">Sold out</p>
    }
  `,
  styles: `
    .card { padding: 1em; background: teal; color: white }
    .card { transition: opacity 300ms linear }
    .out { opacity: 0.4 }
    .appear { animation: appear 200ms linear }
    @keyframes appear {
      from { opacity: 0 }
    }
  `,
})
export class Dish {
  soldOut = signal(false);
  faded = output();

  done(): void {
    this.faded.emit();
  }
}

// @answer has the transition only on the way out
import { Component, output, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  template: `
    <button (click)="soldOut.set(!soldOut())">Toggle</button>
    <p
      class="card"
      [class.out]="soldOut()"
      (transitionend)="done()"
    >
      Unagi
    </p>
    @if (soldOut()) {
      <p class="stamp" animate.enter="appear">Sold out</p>
    }
  `,
  styles: `
    .card { padding: 1em; background: teal; color: white }
    .out { opacity: 0.4; transition: opacity 300ms }
    .appear { animation: appear 200ms linear }
    @keyframes appear {
      from { opacity: 0 }
    }
  `,
})
export class Dish {
  soldOut = signal(false);
  faded = output();

  done(): void {
    if (this.soldOut()) this.faded.emit();
  }
}
