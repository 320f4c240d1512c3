function label(dish: string, boxes: number) {
  return `${boxes} x ${dish}`;
}

export const minimum: string = 5;

export function sample(dish: string) {
  return label(dish);
}

export function smallest(dish: string) {
  return label(minimum, dish);
}

export function fromForm(dish: string, boxes: string) {
  return label(dish, boxes);
}
