// @answer refuses an empty name
export type Dish = { name: string; price: number };

export function isDish(value: unknown): value is Dish {
  return (
    typeof value === 'object' &&
    value !== null &&
    'name' in value &&
    typeof value.name === 'string' &&
    value.name !== '' &&
    'price' in value &&
    typeof value.price === 'number'
  );
}

export function assertDish(value: unknown): asserts value is Dish {
  if (!isDish(value)) throw new TypeError('Not a dish');
}

// @answer only looks for the keys
export type Dish = { name: string; price: number };

export function isDish(value: unknown): value is Dish {
  return typeof value === 'object' && value !== null && 'name' in value && 'price' in value;
}

export function assertDish(value: unknown): asserts value is Dish {
  if (!isDish(value)) throw new TypeError('Not a dish');
}

// @answer throws on null
export type Dish = { name: string; price: number };

export function isDish(value: unknown): value is Dish {
  const dish = value as Dish;
  return (
    typeof value === 'object' && typeof dish.name === 'string' && typeof dish.price === 'number'
  );
}

export function assertDish(value: unknown): asserts value is Dish {
  if (!isDish(value)) throw new TypeError('Not a dish');
}

// @answer `assertDish` does not narrow
export type Dish = { name: string; price: number };

export function isDish(value: unknown): value is Dish {
  return (
    typeof value === 'object' &&
    value !== null &&
    'name' in value &&
    typeof value.name === 'string' &&
    'price' in value &&
    typeof value.price === 'number'
  );
}

export function assertDish(value: unknown): void {
  if (!isDish(value)) throw new TypeError('Not a dish');
}
