import { InjectionToken } from '@angular/core';
import { Target } from '../../../compiler/options';

export interface Source {
  readonly code: string;
  readonly target: Target;
}

export interface Transpiled {
  readonly javascript: string;
  readonly errors: readonly string[];
}

export type Transpile = (source: Source) => Promise<Transpiled>;

/** The page around the demo supplies the compiler. */
export const TRANSPILE = new InjectionToken<Transpile>('TRANSPILE');
