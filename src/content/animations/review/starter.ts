export interface Ticket {
  id: number;
  dish: string;
}

export const TICKETS: readonly Ticket[] = [
  { id: 1, dish: 'Soba' },
  { id: 2, dish: 'Unagi' },
  { id: 3, dish: 'Oden' },
];
