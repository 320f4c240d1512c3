// @answer written another way
export type Kitchen = {
  priceOf: (dish: string) => Promise<number>;
  feeFor: (ward: string) => Promise<number>;
};
export type Quote = { readonly food: number; readonly fee: number; readonly total: number };

export const quote = (kitchen: Kitchen, dishes: readonly string[], ward: string) =>
  Promise.all([kitchen.feeFor(ward), ...dishes.map((dish) => kitchen.priceOf(dish))]).then(
    ([fee, ...prices]) => {
      let food = 0;
      for (const price of prices) food += price;
      return { food, fee, total: food + fee };
    },
  );

export async function available(kitchen: Kitchen, dishes: readonly string[]) {
  const found: string[] = [];
  for (const dish of dishes) {
    try {
      await kitchen.priceOf(dish);
      found.push(dish);
    } catch {}
  }
  return found;
}

// @answer written from the task alone
export interface Kitchen {
  priceOf(dish: string): Promise<number>;
  feeFor(ward: string): Promise<number>;
}

export interface Quote {
  food: number;
  fee: number;
  total: number;
}

export async function quote(kitchen: Kitchen, dishes: string[], ward: string) {
  const [fee, ...prices] = await Promise.all([
    kitchen.feeFor(ward),
    ...dishes.map((dish) => kitchen.priceOf(dish)),
  ]);
  let food = 0;
  for (const price of prices) food += price;
  return { food, fee, total: food + fee };
}

export async function available(kitchen: Kitchen, dishes: string[]) {
  const found = [];
  for (const dish of dishes) {
    try {
      await kitchen.priceOf(dish);
      found.push(dish);
    } catch {
      continue;
    }
  }
  return found;
}
