function label(dish: string, boxes: number) {
  return `${boxes} x ${dish}`;
}

export const minimum = 5;
export const sample = (dish: string) => label(dish, 1);
export const smallest = (dish: string) => label(dish, minimum);
export const fromForm = (dish: string, boxes: string) => label(dish, parseInt(boxes, 10));
