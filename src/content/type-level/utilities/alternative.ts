export interface Order {
  id: number;
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
}

export type NewOrder = Pick<Order, Exclude<keyof Order, 'id'>>;
export type Patch = Omit<Partial<Order>, 'id'>;
export type OpenStatus = Extract<Order['status'], 'placed' | 'cooking'>;

export const toSlip = ({ guests, ward }: Order) => ({ guests, ward });
