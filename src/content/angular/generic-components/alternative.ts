// @answer remembers the position
import { Component, input, output, signal } from '@angular/core';

@Component({
  selector: 'app-picker',
  styles: '.chosen { font-weight: bold }',
  template: `
    @for (item of items(); track item) {
      <button [class.chosen]="$index === chosen()" (click)="pick(item, $index)">
        {{ label()(item) }}
      </button>
    } @empty {
      <p>Nothing to choose</p>
    }
  `,
})
export class Picker<T> {
  items = input.required<readonly T[]>();
  label = input.required<(item: T) => string>();
  picked = output<T>();
  chosen = signal(-1);

  pick(item: T, index: number): void {
    this.chosen.set(index);
    this.picked.emit(item);
  }
}

@Component({
  selector: 'app-demo',
  imports: [Picker],
  template: `<app-picker [items]="sizes" [label]="upper" />`,
})
export class Demo {
  sizes = ['small', 'large'];
  upper = (size: string) => size.toUpperCase();
}

// @answer written from the task alone
import { Component, input, output, signal } from '@angular/core';

@Component({
  selector: 'app-picker',
  styles: '.chosen { font-weight: bold }',
  template: `
    @for (item of items(); track $index) {
      <button [class.chosen]="last() === $index" (click)="last.set($index); picked.emit(item)">
        {{ label()(item) }}
      </button>
    }
    @if (items().length === 0) {
      <p>Nothing to choose</p>
    }
  `,
})
export class Picker<T> {
  items = input.required<readonly T[]>();
  label = input.required<(item: T) => string>();
  picked = output<T>();
  last = signal(-1);
}

@Component({
  selector: 'app-demo',
  imports: [Picker],
  template: `<app-picker [items]="sizes" [label]="upper" />`,
})
export class Demo {
  sizes = ['small', 'large'];
  upper = (size: string) => size.toUpperCase();
}
