export interface Menu {
  title: string;
  prices: Record<string, number>;
}

interface Published {
  readonly title: string;
  readonly prices: { readonly [dish: string]: number };
}

export function publish({ title, prices }: Menu): Published {
  const copy = { title, prices: Object.fromEntries(Object.entries(prices)) };
  for (const part of [copy, copy.prices]) Object.freeze(part);
  return copy;
}

// @answer written from the task alone
export interface Menu {
  title: string;
  prices: Record<string, number>;
}

export function publish(menu: Menu) {
  const copy = structuredClone(menu);
  Object.freeze(copy.prices);
  return Object.freeze(copy) as {
    readonly title: string;
    readonly prices: { readonly [dish: string]: number };
  };
}
