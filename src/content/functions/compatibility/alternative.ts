type Order = { dish: string };
type Delivery = { dish: string; ward: string };
type Format = (order: Order) => string;

export interface Printer {
  readonly format: Format;
}

function format(order: Order | Delivery) {
  if ('ward' in order) return order.dish + ' to ' + order.ward.toUpperCase();
  return order.dish + ' for pickup';
}

export const ticket = { format } satisfies Printer;
