// @example fails
import { trigger } from '@angular/animations';
import { Component } from '@angular/core';

@Component({
  selector: 'app-notice',
  animations: [trigger('fade', [])],
  template: '<p animate.enter="fade">Order received</p>',
})
export class Notice {}

// @example fixed
import { Component } from '@angular/core';

@Component({
  selector: 'app-notice',
  template: '<p animate.enter="fade">Order received</p>',
  styles: `
    .fade { animation: fade 300ms; }
    @keyframes fade { from { opacity: 0; } }
  `,
})
export class Notice {}

