export interface Ticket {
  readonly id: number;
  ward: string;
  boxes: number;
  note?: string;
}

export function heading(ticket: Ticket): string {
  const start = `${ticket.ward} x${ticket.boxes}`;
  return ticket.note ? `${start} (${ticket.note})` : start;
}
