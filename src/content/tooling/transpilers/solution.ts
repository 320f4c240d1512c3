export interface Order {
  delivery?: { fee?: number | null } | null;
}

export function feeFor(order: Order): number {
  const { delivery } = order;
  if (delivery === null || delivery === undefined) return 500;
  const { fee } = delivery;
  return fee !== null && fee !== undefined ? fee : 500;
}
