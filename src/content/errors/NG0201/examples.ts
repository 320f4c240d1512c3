// @example fails
import { Component, inject, Injectable } from '@angular/core';

@Injectable()
export class Prices {
  readonly bento = 980;
}

@Component({ selector: 'app-menu', template: '{{ yen }} yen' })
export class Menu {
  readonly yen = inject(Prices).bento;
}
// @throws ɵNotFound: NG0201: No provider found for `Prices`. Source: Environment Injector. Find more at https://v21.angular.dev/errors/NG0201
// @throws   code: -201
// @throws   ngErrorCode: -201
// @throws   ngErrorMessage: 'No provider found for `Prices`.'
// @throws   ngTokenPath: [ 'Prices' ]

// @example fixed
import { Component, inject, Injectable } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class Prices {
  readonly bento = 980;
}

@Component({ selector: 'app-menu', template: '{{ yen }} yen' })
export class Menu {
  readonly yen = inject(Prices).bento;
}
// @shows 980 yen
