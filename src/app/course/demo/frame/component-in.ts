import { reflectComponentType, Type } from '@angular/core';

/** The last component that a module exports, so that the reader may rename it. */
export function componentIn(module: object): Type<unknown> {
  const component = Object.values(module).findLast(
    (value): value is Type<unknown> =>
      typeof value === 'function' && reflectComponentType(value as Type<unknown>) !== null,
  );
  if (!component) throw new Error('The demo exports no component.');
  return component;
}
