// @example fails
import { trigger } from '@angular/animations';
import { Component } from '@angular/core';

@Component({
  selector: 'app-notice',
  animations: [trigger('fade', [])],
// @error NG2027 14-35
// @en A component cannot have both the '@Component.animations' property (legacy animations) and use 'animate.enter' or 'animate.leave' in the template.
// @ja A component cannot have both the '@Component.animations' property (legacy animations) and use 'animate.enter' or 'animate.leave' in the template.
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
// @shows Order received
