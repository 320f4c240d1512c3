// @example fails
import { Component, input } from '@angular/core';

@Component({ selector: 'app-price', template: '{{ yen() }} yen' })
export class Price {
  readonly yen = input.required<number>();
}

@Component({
  selector: 'app-menu',
  imports: [Price],
  template: '<app-price />',
// @error NG8008 14-23
// @en Required input 'yen' from component Price must be specified.
// @ja Required input 'yen' from component Price must be specified.
})
export class Menu {}

// @example fixed
import { Component, input } from '@angular/core';

@Component({ selector: 'app-price', template: '{{ yen() }} yen' })
export class Price {
  readonly yen = input.required<number>();
}

@Component({
  selector: 'app-menu',
  imports: [Price],
  template: '<app-price [yen]="980" />',
})
export class Menu {}
// @shows 980 yen
