export const PACKED = 'packed';

export interface Order {
  id: number;
  packed: string;
}

export function markPacked(order: Order): void {
  order[PACKED] = 'yes';
}

export class PackingList {
  constructor(private readonly orders: readonly Order[]) {}
}
