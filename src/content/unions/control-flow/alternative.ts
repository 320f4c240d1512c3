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
