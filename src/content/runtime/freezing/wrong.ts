// @answer freezes only the outer object
export interface Menu {
  title: string;
  prices: Record<string, number>;
}

export function publish(menu: Menu) {
  return Object.freeze({
    ...menu,
    prices: { ...menu.prices } as Readonly<Menu['prices']>,
  });
}

// @answer freezes the kitchen's own prices
export interface Menu {
  title: string;
  prices: Record<string, number>;
}

export function publish(menu: Menu) {
  return Object.freeze({
    ...menu,
    prices: Object.freeze(menu.prices),
  });
}

// @answer keeps `Menu` as the return type
export interface Menu {
  title: string;
  prices: Record<string, number>;
}

export function publish(menu: Menu): Menu {
  return Object.freeze({
    ...menu,
    prices: Object.freeze({ ...menu.prices }),
  });
}

// @answer is read-only in type alone
export interface Menu {
  title: string;
  prices: Record<string, number>;
}

export function publish(menu: Menu) {
  return { ...menu, prices: { ...menu.prices } as Readonly<Menu['prices']> } as const;
}
