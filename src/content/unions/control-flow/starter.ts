export type Order = { dishes: string[]; note: string | null };

function clearNote(order: Order): void {
  order.note = null;
}

export function labels(order: Order): string[] {
  if (order.note === null) return order.dishes;
  return order.dishes.map((dish) => `${dish} (${order.note.trim()})`);
}

export function takeNote(order: Order): string {
  if (order.note === null) return 'No note';
  clearNote(order);
  return order.note.trim();
}

export function lastNote(orders: readonly Order[]) {
  let last: string | null = null;
  orders.forEach((order) => {
    if (order.note !== null) last = order.note;
  });
  return last;
}
