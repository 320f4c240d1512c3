import { parseCount } from '../../../core/text';
import { Form } from './derived';

export type Yen = number & { readonly brand: 'Yen' };

export const MAX_PRICE = 100_000;

/** The only way to get a Yen, so every Yen has been checked. */
export function parseYen(text: string): Yen | undefined {
  return parseCount(text, 1, MAX_PRICE) as Yen | undefined;
}

/** Add a member here, and FORM stops compiling until it has a field. */
export interface Dish {
  readonly name: string;
  readonly price: Yen;
  readonly spicy: boolean;
}

export const FORM: Form<Dish> = {
  name: { control: 'text', parse: (text) => text.trim() || undefined },
  price: { control: 'numeric', parse: parseYen },
  spicy: { control: 'checkbox', parse: (text) => text === 'true' },
};

export const SOBA: Dish = {
  name: 'Soba',
  price: 900 as Yen,
  spicy: false,
};
