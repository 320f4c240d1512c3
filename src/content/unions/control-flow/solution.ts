export type Order = { dishes: string[]; note: string | null };

function clearNote(order: Order): void {
  order.note = null;
}

export function labels(order: Order): string[] {
  const { dishes, note } = order;
  if (note === null) return dishes;
  return dishes.map((dish) => `${dish} (${note.trim()})`);
}

export function takeNote(order: Order): string {
  const { note } = order;
  if (note === null) return 'No note';
  clearNote(order);
  return note.trim();
}

export function lastNote(orders: readonly Order[]) {
  let last: string | null = null;
  for (const order of orders) {
    if (order.note !== null) last = order.note;
  }
  return last;
}
