// @example fails
import { Component } from '@angular/core';

@Component({ selector: 'app-price', template: '{{ yen }} yen' })
export class Price {
  yen = 0;
}

@Component({
  selector: 'app-menu',
  imports: [Price],
  template: '<app-price [yen]="980" />',
// @error NG8002 24-35
// @en Can't bind to 'yen' since it isn't a known property of 'app-price'.
// @en 1. If 'app-price' is an Angular component and it has 'yen' input, then verify that it is included in the '@Component.imports' of this component.
// @en 2. If 'app-price' is a Web Component then add 'CUSTOM_ELEMENTS_SCHEMA' to the '@Component.schemas' of this component to suppress this message.
// @en 3. To allow any property add 'NO_ERRORS_SCHEMA' to the '@Component.schemas' of this component.
// @ja Can't bind to 'yen' since it isn't a known property of 'app-price'.
// @ja 1. If 'app-price' is an Angular component and it has 'yen' input, then verify that it is included in the '@Component.imports' of this component.
// @ja 2. If 'app-price' is a Web Component then add 'CUSTOM_ELEMENTS_SCHEMA' to the '@Component.schemas' of this component to suppress this message.
// @ja 3. To allow any property add 'NO_ERRORS_SCHEMA' to the '@Component.schemas' of this component.
})
export class Menu {}

// @example fixed
import { Component, input } from '@angular/core';

@Component({ selector: 'app-price', template: '{{ yen() }} yen' })
export class Price {
  readonly yen = input(0);
}

@Component({
  selector: 'app-menu',
  imports: [Price],
  template: '<app-price [yen]="980" />',
})
export class Menu {}
// @shows 980 yen
