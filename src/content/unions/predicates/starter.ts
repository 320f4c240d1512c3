export type Dish = { name: string; price: number };

export function isDish(value: unknown): boolean {
  return typeof value === 'object';
}

export function assertDish(value: unknown): void {}
