// @answer waits for the prices before asking for the fee
export interface Kitchen {
  priceOf(dish: string): Promise<number>;
  feeFor(ward: string): Promise<number>;
}

export interface Quote {
  food: number;
  fee: number;
  total: number;
}

export async function quote(kitchen: Kitchen, dishes: string[], ward: string): Promise<Quote> {
  const [prices, fee] = await Promise.all([
    await Promise.all(dishes.map((dish) => kitchen.priceOf(dish))),
    kitchen.feeFor(ward),
  ]);
  const food = prices.reduce((sum, price) => sum + price, 0);
  return { food, fee, total: food + fee };
}

export async function available(kitchen: Kitchen, dishes: string[]): Promise<string[]> {
  const results = await Promise.allSettled(dishes.map((dish) => kitchen.priceOf(dish)));
  return dishes.filter((_, index) => results[index]?.status === 'fulfilled');
}

// @answer lists dishes as their answers arrive
export interface Kitchen {
  priceOf(dish: string): Promise<number>;
  feeFor(ward: string): Promise<number>;
}

export interface Quote {
  food: number;
  fee: number;
  total: number;
}

export async function quote(kitchen: Kitchen, dishes: string[], ward: string): Promise<Quote> {
  const [prices, fee] = await Promise.all([
    Promise.all(dishes.map((dish) => kitchen.priceOf(dish))),
    kitchen.feeFor(ward),
  ]);
  const food = prices.reduce((sum, price) => sum + price, 0);
  return { food, fee, total: food + fee };
}

export async function available(kitchen: Kitchen, dishes: string[]): Promise<string[]> {
  const found: string[] = [];
  await Promise.allSettled(
    dishes.map((dish) => kitchen.priceOf(dish).then(() => found.push(dish))),
  );
  return found;
}

// @answer counts a failed price as nothing
export interface Kitchen {
  priceOf(dish: string): Promise<number>;
  feeFor(ward: string): Promise<number>;
}

export interface Quote {
  food: number;
  fee: number;
  total: number;
}

export async function quote(kitchen: Kitchen, dishes: string[], ward: string): Promise<Quote> {
  const [prices, fee] = await Promise.all([
    Promise.all(dishes.map((dish) => kitchen.priceOf(dish).catch(() => 0))),
    kitchen.feeFor(ward),
  ]);
  const food = prices.reduce((sum, price) => sum + price, 0);
  return { food, fee, total: food + fee };
}

export async function available(kitchen: Kitchen, dishes: string[]): Promise<string[]> {
  const results = await Promise.allSettled(dishes.map((dish) => kitchen.priceOf(dish)));
  return dishes.filter((_, index) => results[index]?.status === 'fulfilled');
}
