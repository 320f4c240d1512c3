type Order = { dish: string };
type Delivery = { dish: string; ward: string };

export type Printer = {
  format(order: Order): string;
};

export const ticket: Printer = {
  format: (order: Delivery) =>
    `${order.dish} to ${order.ward.toUpperCase()}`,
};
