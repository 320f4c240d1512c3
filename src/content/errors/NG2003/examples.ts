// @example fails
import { Component } from '@angular/core';

@Component({ selector: 'app-fee', template: '{{ fee }} yen' })
export class Fee {
  constructor(readonly fee: number) {}
// @error NG2003 23-26
// @en No suitable injection token for parameter 'fee' of class 'Fee'.
// @en   Consider using the @Inject decorator to specify an injection token.
// @ja No suitable injection token for parameter 'fee' of class 'Fee'.
// @ja   Consider using the @Inject decorator to specify an injection token.
// @related 5
// @en This type is not supported as injection token.
// @ja This type is not supported as injection token.
}

// @example fixed
import { Component, inject, InjectionToken } from '@angular/core';

const FEE = new InjectionToken('FEE', { factory: () => 600 });

@Component({ selector: 'app-fee', template: '{{ fee }} yen' })
export class Fee {
  readonly fee = inject(FEE);
}
// @shows 600 yen
