export interface Kitchen {
  priceOf(dish: string): Promise<number>;
  feeFor(ward: string): Promise<number>;
}

export interface Quote {
  food: number;
  fee: number;
  total: number;
}

export function quote(
  kitchen: Kitchen,
  dishes: string[],
  ward: string,
) {}

export function available(kitchen: Kitchen, dishes: string[]) {}
