// @answer asserts the type instead of annotating it
export interface Label {
  ward: string;
  fragile?: boolean;
}
interface Order {
  ward: string;
  fragile: boolean;
  phone: string;
}
export const sample = { ward: 'Chuo', fragile: true } as Label;
export function toLabel({ ward, fragile }: Order): Label {
  return { ward, fragile };
}

// @answer removes only the phone number
export interface Label {
  ward: string;
  fragile?: boolean;
}

interface Order {
  ward: string;
  fragile: boolean;
  phone: string;
}

export const sample: Label = { ward: 'Chuo', fragile: true };

export function toLabel(order: Order): Label {
  const { phone, ...label } = order;
  return label;
}

// @answer deletes from the order
export interface Label {
  ward: string;
  fragile?: boolean;
}

interface Order {
  ward: string;
  fragile: boolean;
  phone: string;
}

export const sample: Label = { ward: 'Chuo', fragile: true };

export function toLabel(order: Order): Label {
  delete (order as Partial<Order>).phone;
  return { ward: order.ward, fragile: order.fragile };
}

// @answer adds the typo to `Label`
export interface Label {
  ward: string;
  fragile?: boolean;
  fragil?: boolean;
}

interface Order {
  ward: string;
  fragile: boolean;
  phone: string;
}

export const sample: Label = { ward: 'Chuo', fragil: true };

export function toLabel(order: Order): Label {
  return { ward: order.ward, fragile: order.fragile };
}
