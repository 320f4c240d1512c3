type Order = { dish: string };

export type Printer = {
  format: (order: Order) => string;
};

export const ticket: Printer = {
  format: (order: { dish: string; ward?: string }) =>
    order.ward === undefined
      ? `${order.dish} for pickup`
      : `${order.dish} to ${order.ward.toUpperCase()}`,
};
