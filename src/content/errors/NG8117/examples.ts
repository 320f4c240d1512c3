// @example fails
import { Component } from '@angular/core';

@Component({ selector: 'app-total', template: '{{ total }} yen' })
export class Total {
  readonly total = () => 980;
}

// @example fixed
import { Component } from '@angular/core';

@Component({ selector: 'app-total', template: '{{ total() }} yen' })
export class Total {
  readonly total = () => 980;
}

