import { Component, input, output } from '@angular/core';

@Component({
  selector: 'app-picker',
  styles: '.chosen { font-weight: bold }',
  template: `
    @for (item of items(); track item) {
      <button>{{ item }}</button>
    }
  `,
})
export class Picker {
  items = input.required<readonly string[]>();
  label = input.required<(item: string) => string>();
  picked = output<string>();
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
