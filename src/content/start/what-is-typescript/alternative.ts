// @answer written another way
export const withDelivery = (price: number, fee: number): number => price + fee;

const deliveryFee = '300';

export const total = withDelivery(980 * 12, Number(deliveryFee));

// @answer written from the task alone
export function withDelivery(price: number, fee: number) {
  return price + fee;
}

const deliveryFee = '300';

export const total = withDelivery(980 * 12, parseInt(deliveryFee, 10));
