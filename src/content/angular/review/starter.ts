import { InjectionToken } from '@angular/core';

export interface Dish {
  name: string;
  yen: number;
}

export interface Order {
  lines: { name: string; count: number }[];
  total: number;
}

export const DELIVERY = new InjectionToken<
  (foodYen: number) => number
>('DELIVERY', { factory: () => () => 500 });
