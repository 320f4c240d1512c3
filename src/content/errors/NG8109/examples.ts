// @example fails
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-guests',
  template: '{{ guests }} guests',
// @error NG8109 16-22
// @en NG8109: guests is a function and should be invoked: guests()}. Find more at https://v21.angular.dev/extended-diagnostics/NG8109
// @ja NG8109: guests is a function and should be invoked: guests()}. Find more at https://v21.angular.dev/extended-diagnostics/NG8109
// @error NG8117 16-22
// @en NG8117: Function in text interpolation should be invoked: guests(). Find more at https://v21.angular.dev/extended-diagnostics/NG8117
// @ja NG8117: Function in text interpolation should be invoked: guests(). Find more at https://v21.angular.dev/extended-diagnostics/NG8117
})
export class Guests {
  readonly guests = signal(8);
}
// @shows [Signal (guests): 8] guests

// @example fixed
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-guests',
  template: '{{ guests() }} guests',
})
export class Guests {
  readonly guests = signal(8);
}
// @shows 8 guests
