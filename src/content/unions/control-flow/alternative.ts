// @answer written another way
export type Order = { dishes: string[]; note: string | null };

function clearNote(order: Order): void {
  order.note = null;
}

export const labels = (order: Order) =>
  order.dishes.map((dish) => (order.note === null ? dish : `${dish} (${order.note.trim()})`));

export function takeNote(order: Order) {
  const text = order.note?.trim() ?? 'No note';
  clearNote(order);
  return text;
}

export const lastNote = (orders: readonly Order[]) =>
  orders.findLast(({ note }) => note !== null)?.note ?? null;

// @answer written from the task alone
export type Order = { dishes: string[]; note: string | null };

function clearNote(order: Order): void {
  order.note = null;
}

export function labels({ dishes, note }: Order): string[] {
  return dishes.map((dish) => (note === null ? dish : `${dish} (${note.trim()})`));
}

export function takeNote(order: Order): string {
  const note = order.note?.trim() ?? 'No note';
  clearNote(order);
  return note;
}

export function lastNote(orders: readonly Order[]) {
  return orders.findLast((order) => order.note !== null)?.note ?? null;
}
