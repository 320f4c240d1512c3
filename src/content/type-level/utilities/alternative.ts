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

// @answer written from the task alone
export interface Order {
  id: number;
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
}

export interface NewOrder extends Omit<Order, 'id'> {}
export type Patch = Readonly<Partial<NewOrder>>;
export type OpenStatus = Exclude<NewOrder['status'], 'delivered'>;

export const toSlip = ({ ward, guests }: Readonly<Order>) => ({ ward, guests }) as const;

// @answer returns a readonly slip
export interface Order {
  id: number;
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
}
export type NewOrder = Omit<Order, 'id'>;
export type Patch = Partial<NewOrder>;
export type OpenStatus = Exclude<Order['status'], 'delivered'>;
export function toSlip({ ward, guests }: Order): Readonly<Pick<Order, 'ward' | 'guests'>> {
  return { ward, guests };
}
