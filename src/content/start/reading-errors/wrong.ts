// @answer changes the value to suit the annotation
function label(dish: string, boxes: number) {
  return `${boxes} x ${dish}`;
}

export const minimum: string = '5';

export function sample(dish: string) {
  return label(dish, 1);
}

export function smallest(dish: string) {
  return label(dish, Number(minimum));
}

export function fromForm(dish: string, boxes: string) {
  return label(dish, Number(boxes));
}

// @answer changes label to suit one call
function label(dish: string, boxes = 1) {
  return `${boxes} x ${dish}`;
}

export const minimum: number = 5;

export function sample(dish: string) {
  return label(dish);
}

export function smallest(dish: string) {
  return label(dish, minimum);
}

export function fromForm(dish: string, boxes: string) {
  return label(dish, Number(boxes));
}
