function label(dish: string, boxes: number) {
  return `${boxes} x ${dish}`;
}

export const minimum: number = 5;

export function sample(dish: string) {
  return label(dish, 1);
}

export function smallest(dish: string) {
  return label(dish, minimum);
}

export function fromForm(dish: string, boxes: string) {
  return label(dish, Number(boxes));
}
