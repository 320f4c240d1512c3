// @example fails
import { Component } from '@angular/core';

@Component({
  selector: 'app-label',
  template: '{{ dish.toUpperCase }}',
// @error NG8117 21-32
// @en NG8117: Function in text interpolation should be invoked: toUpperCase(). Find more at https://v21.angular.dev/extended-diagnostics/NG8117
// @ja NG8117: Function in text interpolation should be invoked: toUpperCase(). Find more at https://v21.angular.dev/extended-diagnostics/NG8117
})
export class Label {
  readonly dish = 'bento';
}
// @shows function toUpperCase() { [native code] }

// @example fixed
import { Component } from '@angular/core';

@Component({
  selector: 'app-label',
  template: '{{ dish.toUpperCase() }}',
})
export class Label {
  readonly dish = 'bento';
}
// @shows BENTO
