export interface Menu {
  title: string;
  prices: Record<string, number>;
}

export function publish(menu: Menu): Menu {
  return menu;
}
