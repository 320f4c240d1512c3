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

// @answer written from the task alone
type Order = { dish: string };
type Delivery = { dish: string; ward: string };

export interface Printer {
  readonly format: (order: Order) => string;
}

export const ticket: Printer = {
  format(order) {
    const { ward } = order as Partial<Delivery>;
    return ward === undefined
      ? `${order.dish} for pickup`
      : `${order.dish} to ${ward.toUpperCase()}`;
  },
};
