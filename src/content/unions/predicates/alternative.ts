export interface Dish {
  name: string;
  price: number;
}

export function assertDish(input: unknown): asserts input is Dish {
  if (!input || typeof input !== 'object') throw new Error('No object');
  for (const [key, type] of Object.entries({ name: 'string', price: 'number' })) {
    if (typeof Reflect.get(input, key) !== type) throw new Error(`Bad ${key}`);
  }
}

export const isDish = (input: unknown): input is Dish => {
  try {
    assertDish(input);
    return true;
  } catch {
    return false;
  }
};

// @answer written from the task alone
export type Dish = { name: string; price: number };

export const isDish = (value: unknown): value is Dish => {
  if (!value || typeof value !== 'object') return false;
  const { name, price } = value as Record<string, unknown>;
  return typeof name === 'string' && typeof price === 'number';
};

export function assertDish(value: unknown): asserts value is Dish {
  if (!isDish(value)) throw new Error('Not a dish');
}

// @answer reads the properties through an assertion
export type Dish = { name: string; price: number };
export function isDish(value: unknown): value is Dish {
  if (typeof value !== 'object' || value === null) return false;
  const v = value as Record<string, unknown>;
  return typeof v.name === 'string' && typeof v.price === 'number';
}
export function assertDish(value: unknown): asserts value is Dish {
  if (!isDish(value)) throw new TypeError('Not a dish');
}
