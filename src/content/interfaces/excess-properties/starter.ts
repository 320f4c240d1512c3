export interface Label {
  ward: string;
  fragile?: boolean;
}

interface Order {
  ward: string;
  fragile: boolean;
  phone: string;
}

export const sample = { ward: 'Chuo', fragil: true };

export function toLabel(order: Order): Label {
  return { ...order };
}
