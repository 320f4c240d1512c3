// @answer binds the style, and animates the stamp with CSS alone
import { Component, output, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  template: `
    <button (click)="soldOut.set(!soldOut())">Toggle</button>
    <p class="card" [style.opacity]="soldOut() ? 0.4 : 1" (transitionend)="done()">Unagi</p>
    @if (soldOut()) {
      <p class="stamp">Sold out</p>
    }
  `,
  styles: `
    .card {
      padding: 1em;
      background: teal;
      color: white;
    }
    .card {
      transition: opacity 300ms linear;
    }
    .stamp {
      animation: appear 200ms linear;
    }
    @keyframes appear {
      from {
        opacity: 0;
      }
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

// @answer written from the task alone
import { Component, output, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  template: `
    <button (click)="soldOut.set(!soldOut())">Toggle</button>
    <p class="card" [class.out]="soldOut()" (transitionend)="soldOut() && faded.emit()">Unagi</p>
    @if (soldOut()) {
      <p class="stamp">Sold out</p>
    }
  `,
  styles: `
    .card {
      transition: opacity 0.3s;
    }
    .out {
      opacity: 0.4;
    }
    .stamp {
      animation: appear 0.2s;
    }
    @keyframes appear {
      from {
        opacity: 0;
      }
    }
  `,
})
export class Dish {
  soldOut = signal(false);
  faded = output();
}
