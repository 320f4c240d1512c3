// @answer hides the crash with optional chaining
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
  return order.note?.trim() ?? 'No note';
}

export function lastNote(orders: readonly Order[]) {
  let last: string | null = null;
  for (const order of orders) {
    if (order.note !== null) last = order.note;
  }
  return last;
}

// @answer takes an empty note for none
export type Order = { dishes: string[]; note: string | null };

function clearNote(order: Order): void {
  order.note = null;
}

export function labels(order: Order): string[] {
  const { dishes, note } = order;
  if (!note) return dishes;
  return dishes.map((dish) => `${dish} (${note.trim()})`);
}

export function takeNote(order: Order): string {
  const { note } = order;
  if (!note) return 'No note';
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

// @answer never clears the note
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
  return note.trim();
}

export function lastNote(orders: readonly Order[]) {
  let last: string | null = null;
  for (const order of orders) {
    if (order.note !== null) last = order.note;
  }
  return last;
}
