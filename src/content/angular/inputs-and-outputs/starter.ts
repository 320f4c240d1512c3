import { Component } from '@angular/core';

@Component({
  selector: 'app-stepper',
  template: `
    <button class="less">Less</button>
    <span></span>
    <button class="more">More</button>
  `,
})
export class Stepper {}

@Component({
  selector: 'app-demo',
  imports: [Stepper],
  template: `<app-stepper label="Soba" />`,
})
export class Demo {}
