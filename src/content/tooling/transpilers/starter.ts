export interface Order {
  delivery?: { fee?: number | null } | null;
}

export function feeFor(order: Order): number {
  return order.delivery?.fee ?? 500;
}
