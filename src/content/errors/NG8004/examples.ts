// @example fails
import { Component } from '@angular/core';

@Component({
  selector: 'app-total',
  template: '{{ 12800 | number }} yen',
// @error NG8004 24-30
// @en No pipe found with name 'number'.
// @en To fix this, import the "DecimalPipe" class from "@angular/common" and add it to the "imports" array of the component.
// @ja No pipe found with name 'number'.
// @ja To fix this, import the "DecimalPipe" class from "@angular/common" and add it to the "imports" array of the component.
})
export class Total {}

// @example fixed
import { DecimalPipe } from '@angular/common';
import { Component } from '@angular/core';

@Component({
  selector: 'app-total',
  imports: [DecimalPipe],
  template: '{{ 12800 | number }} yen',
})
export class Total {}
// @shows 12,800 yen
