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
  return { ward: order.ward, fragile: order.fragile };
}
