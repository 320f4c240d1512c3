// @answer written another way
function label(dish: string, boxes: number) {
  return `${boxes} x ${dish}`;
}

export const minimum = 5;
export const sample = (dish: string) => label(dish, 1);
export const smallest = (dish: string) => label(dish, minimum);
export const fromForm = (dish: string, boxes: string) => label(dish, parseInt(boxes, 10));

// @answer written from the task alone
function label(dish: string, boxes: number) {
  return `${boxes} x ${dish}`;
}

export const minimum = 5;

export function sample(dish: string) {
  return label(dish, 1);
}

export function smallest(dish: string) {
  return label(dish, minimum);
}

export function fromForm(dish: string, boxes: string) {
  return label(dish, parseInt(boxes));
}
