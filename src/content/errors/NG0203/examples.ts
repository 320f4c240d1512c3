// @example fails
import { Component, inject, LOCALE_ID } from '@angular/core';

@Component({ selector: 'app-footer', template: '{{ locale }}' })
export class Footer {
  locale = '';

  ngOnInit(): void {
    this.locale = inject(LOCALE_ID);
  }
}
// @throws RuntimeError: NG0203: The `InjectionToken LocaleId` token injection failed. `inject()` function must be called from an injection context such as a constructor, a factory function, a field initializer, or a function used with `runInInjectionContext`. Find more at https://v21.angular.dev/errors/NG0203
// @throws   code: -203

// @example fixed
import { Component, inject, LOCALE_ID } from '@angular/core';

@Component({ selector: 'app-footer', template: '{{ locale }}' })
export class Footer {
  readonly locale = inject(LOCALE_ID);
}
// @shows en-US
