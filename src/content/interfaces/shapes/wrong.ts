// @answer leaves `id` assignable
export interface Ticket {
  id: number;
  ward: string;
  boxes: number;
  note?: string;
}

export function heading(ticket: Ticket): string {
  const start = `${ticket.ward} x${ticket.boxes}`;
  return ticket.note ? `${start} (${ticket.note})` : start;
}

// @answer makes `boxes` read-only
export interface Ticket {
  readonly id: number;
  ward: string;
  readonly boxes: number;
  note?: string;
}

export function heading(ticket: Ticket): string {
  const start = `${ticket.ward} x${ticket.boxes}`;
  return ticket.note ? `${start} (${ticket.note})` : start;
}

// @answer makes `note` required, though it may be undefined
export interface Ticket {
  readonly id: number;
  ward: string;
  boxes: number;
  note: string | undefined;
}

export function heading(ticket: Ticket): string {
  const start = `${ticket.ward} x${ticket.boxes}`;
  return ticket.note ? `${start} (${ticket.note})` : start;
}

// @answer asserts that there is a note
export interface Ticket {
  readonly id: number;
  ward: string;
  boxes: number;
  note?: string;
}

export function heading(ticket: Ticket): string {
  const start = `${ticket.ward} x${ticket.boxes}`;
  return `${start} (${ticket.note!})`;
}
