export interface Ticket {
  id: number;
  ward: string;
  note: string;
}

export function heading(ticket: Ticket): string {
  return `${ticket.ward} (${ticket.note})`;
}
