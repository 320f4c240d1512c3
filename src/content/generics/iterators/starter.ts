export function take(items: string[], count: number): string[] {
  return items.slice(0, count);
}
