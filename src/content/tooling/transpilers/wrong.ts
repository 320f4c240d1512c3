// @answer takes a fee of 0 for a missing one
export interface Order {
  delivery?: { fee?: number | null } | null;
}

export function feeFor(order: Order): number {
  const { delivery } = order;
  if (delivery === null || delivery === undefined) return 500;
  const { fee } = delivery;
  return fee || 500;
}

// @answer forgets that the fee may be `null`
export interface Order {
  delivery?: { fee?: number | null } | null;
}

export function feeFor(order: Order): number {
  const { delivery } = order;
  if (delivery === null || delivery === undefined) return 500;
  const { fee } = delivery;
  return fee !== undefined ? fee! : 500;
}

// @answer moves `??` into a helper
export interface Order {
  delivery?: { fee?: number | null } | null;
}

const orDefault = (fee?: number | null) => fee ?? 500;

export function feeFor(order: Order): number {
  const { delivery } = order;
  if (delivery === null || delivery === undefined) return 500;
  const { fee } = delivery;
  return orDefault(fee);
}

// @answer writes the default into the order
export interface Order {
  delivery?: { fee?: number | null } | null;
}

export function feeFor(order: Order): number {
  const { delivery } = order;
  if (delivery === null || delivery === undefined) return 500;
  if (delivery.fee == null) delivery.fee = 500;
  return delivery.fee;
}
