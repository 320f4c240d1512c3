export function refuse(reason: string) {
  throw new Error(reason);
}

export function readDish(value: any): string {
  return value;
}
