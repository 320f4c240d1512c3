export type Order = { delivery?: { fee?: number | null } | null };

export const feeFor = ({ delivery }: Order) => {
  // Stands in for ?. and ??
  return delivery && typeof delivery.fee === 'number' ? delivery.fee : 500;
};

// @answer written from the task alone
export interface Order {
  delivery?: { fee?: number | null } | null;
}

// No ?. or ?? here.
export const feeFor = ({ delivery }: Order): number =>
  delivery && typeof delivery.fee === 'number' ? delivery.fee : 500;
