// @answer emits unknown
import { Component, input, output, signal } from '@angular/core';

@Component({
  selector: 'app-picker',
  styles: '.chosen { font-weight: bold }',
  template: `
    @for (item of items(); track item) {
      <button [class.chosen]="item === chosen()" (click)="pick(item)">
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
  picked = output<unknown>();
  chosen = signal<T | undefined>(undefined);

  pick(item: T): void {
    this.chosen.set(item);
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

// @answer emits a copy
import { Component, input, output, signal } from '@angular/core';

@Component({
  selector: 'app-picker',
  styles: '.chosen { font-weight: bold }',
  template: `
    @for (item of items(); track item) {
      <button [class.chosen]="item === chosen()" (click)="pick(item)">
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
  chosen = signal<T | undefined>(undefined);

  pick(item: T): void {
    this.chosen.set(item);
    this.picked.emit(structuredClone(item));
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

// @answer makes the items optional
import { Component, input, output, signal } from '@angular/core';

@Component({
  selector: 'app-picker',
  styles: '.chosen { font-weight: bold }',
  template: `
    @for (item of items(); track item) {
      <button [class.chosen]="item === chosen()" (click)="pick(item)">
        {{ label()(item) }}
      </button>
    } @empty {
      <p>Nothing to choose</p>
    }
  `,
})
export class Picker<T> {
  items = input<readonly T[]>([]);
  label = input.required<(item: T) => string>();
  picked = output<T>();
  chosen = signal<T | undefined>(undefined);

  pick(item: T): void {
    this.chosen.set(item);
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
