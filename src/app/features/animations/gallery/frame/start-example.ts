import { inputBinding, Type } from '@angular/core';
import { provideAnimations } from '@angular/platform-browser/animations';
import { start as startDemo } from '../../../../course/demo/frame/start';
import { LoggedExample } from '../logged-example';

/** Runs an example and its log on a page of their own. */
export function start(component: Type<unknown>): Promise<void> {
  return startDemo(LoggedExample, {
    providers: [provideAnimations()],
    bindings: [inputBinding('component', () => component)],
  });
}
