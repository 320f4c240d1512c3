// @answer refuses only at exactly the limit
import { Component, input, model, output } from '@angular/core';

@Component({
  selector: 'app-stepper',
  template: `
    <button class="less" (click)="less()">Less</button>
    <span>{{ label() }}: {{ count() }}</span>
    <button class="more" (click)="more()">More</button>
  `,
})
export class Stepper {
  label = input.required<string>();
  max = input(10);
  count = model(0);
  refused = output<number>();

  less(): void {
    this.count.update((count) => Math.max(0, count - 1));
  }

  more(): void {
    if (this.count() === this.max()) {
      this.refused.emit(this.max());
    } else {
      this.count.update((count) => count + 1);
    }
  }
}

@Component({
  selector: 'app-demo',
  imports: [Stepper],
  template: `<app-stepper label="Soba" />`,
})
export class Demo {}

// @answer makes the label optional
import { Component, input, model, output } from '@angular/core';

@Component({
  selector: 'app-stepper',
  template: `
    <button class="less" (click)="less()">Less</button>
    <span>{{ label() }}: {{ count() }}</span>
    <button class="more" (click)="more()">More</button>
  `,
})
export class Stepper {
  label = input('');
  max = input(10);
  count = model(0);
  refused = output<number>();

  less(): void {
    this.count.update((count) => Math.max(0, count - 1));
  }

  more(): void {
    if (this.count() >= this.max()) {
      this.refused.emit(this.max());
    } else {
      this.count.update((count) => count + 1);
    }
  }
}

@Component({
  selector: 'app-demo',
  imports: [Stepper],
  template: `<app-stepper label="Soba" />`,
})
export class Demo {}
