// @answer disables the first button at zero
import { Component, input, model, output } from '@angular/core';

@Component({
  selector: 'app-stepper',
  template: `
    <button class="less" [disabled]="count() < 1" (click)="count.set(count() - 1)">Less</button>
    <span>{{ label() }}: {{ count() }}</span>
    <button class="more" (click)="more()">More</button>
  `,
})
export class Stepper {
  label = input.required<string>();
  readonly max = input<number>(10);
  count = model(0);
  refused = output<number>();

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

// @answer written from the task alone
import { Component, input, model, output } from '@angular/core';

@Component({
  selector: 'app-stepper',
  template: `
    <button class="less" [disabled]="count() <= 0" (click)="count.set(count() - 1)">Less</button>
    <span>{{ label() }}: {{ count() }}</span>
    <button class="more" (click)="more()">More</button>
  `,
})
export class Stepper {
  readonly label = input.required<string>();
  readonly max = input(10);
  readonly count = model(0);
  readonly refused = output<number>();
  protected more() {
    if (this.count() < this.max()) this.count.update((n) => n + 1);
    else this.refused.emit(this.max());
  }
}

@Component({
  selector: 'app-demo',
  imports: [Stepper],
  template: `<app-stepper label="Soba" />`,
})
export class Demo {}
