export interface Menu {
  title: string;
  prices: Record<string, number>;
}

export function publish(menu: Menu) {
  return Object.freeze({
    ...menu,
    prices: Object.freeze({ ...menu.prices }),
  });
}
