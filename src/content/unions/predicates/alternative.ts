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
