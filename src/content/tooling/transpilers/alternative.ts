export type Order = { delivery?: { fee?: number | null } | null };

export const feeFor = ({ delivery }: Order) => {
  // Stands in for ?. and ??
  return delivery && typeof delivery.fee === 'number' ? delivery.fee : 500;
};
