export const withDelivery = (price: number, fee: number): number => price + fee;

const deliveryFee = '300';

export const total = withDelivery(980 * 12, Number(deliveryFee));
