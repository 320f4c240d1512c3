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

export function assertDish(value: unknown): asserts value is Dish {
  if (!isDish(value)) throw new TypeError('Not a dish');
}
