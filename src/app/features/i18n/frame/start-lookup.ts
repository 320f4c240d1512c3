import { inputBinding, Type } from '@angular/core';
import { WARDS } from '../../../catering/wards';
import { start as startDemo } from '../../../course/demo/frame/start';

/** Runs the key lookup on a page of its own, with the values that the search starts with. */
export function start(component: Type<unknown>): Promise<void> {
  const bindings = [inputBinding('ward', () => WARDS.shibuya), inputBinding('count', () => 3)];
  return startDemo(component, { bindings });
}
