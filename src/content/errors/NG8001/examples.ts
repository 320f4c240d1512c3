// @example fails
import { Component } from '@angular/core';

@Component({ selector: 'app-badge', template: 'New' })
export class Badge {}

@Component({
  selector: 'app-menu',
  template: 'Bento <app-badge />',
// @error NG8001 19-32
// @en 'app-badge' is not a known element:
// @en 1. If 'app-badge' is an Angular component, then verify that it is included in the '@Component.imports' of this component.
// @en 2. If 'app-badge' is a Web Component then add 'CUSTOM_ELEMENTS_SCHEMA' to the '@Component.schemas' of this component to suppress this message.
// @ja 'app-badge' is not a known element:
// @ja 1. If 'app-badge' is an Angular component, then verify that it is included in the '@Component.imports' of this component.
// @ja 2. If 'app-badge' is a Web Component then add 'CUSTOM_ELEMENTS_SCHEMA' to the '@Component.schemas' of this component to suppress this message.
})
export class Menu {}

// @example fixed
import { Component } from '@angular/core';

@Component({ selector: 'app-badge', template: 'New' })
export class Badge {}

@Component({
  selector: 'app-menu',
  imports: [Badge],
  template: 'Bento <app-badge />',
})
export class Menu {}
// @shows Bento New
