// @answer leaves `format` a method
type Order = { dish: string };

export type Printer = {
  format(order: Order): string;
};

export const ticket: Printer = {
  format: (order: { dish: string; ward?: string }) =>
    order.ward === undefined
      ? `${order.dish} for pickup`
      : `${order.dish} to ${order.ward.toUpperCase()}`,
};

// @answer makes every order need a ward
type Order = { dish: string; ward: string };

export type Printer = {
  format: (order: Order) => string;
};

export const ticket: Printer = {
  format: (order: { dish: string; ward?: string }) =>
    order.ward === undefined
      ? `${order.dish} for pickup`
      : `${order.dish} to ${order.ward.toUpperCase()}`,
};

// @answer asserts that every order has a ward
type Order = { dish: string };

export type Printer = {
  format: (order: Order) => string;
};

export const ticket: Printer = {
  format: (order: { dish: string; ward?: string }) =>
    `${order.dish} to ${order.ward!.toUpperCase()}`,
};

// @answer drops the capitals
type Order = { dish: string };

export type Printer = {
  format: (order: Order) => string;
};

export const ticket: Printer = {
  format: (order: { dish: string; ward?: string }) =>
    order.ward === undefined ? `${order.dish} for pickup` : `${order.dish} to ${order.ward}`,
};
