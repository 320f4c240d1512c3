// @answer makes the fee a string to match the call
export function withDelivery(price: number, fee: string) {
  return price + fee;
}

const deliveryFee = '300';

export const total = withDelivery(980 * 12, deliveryFee);

console.log(total);

// @answer drops the fee from the call
export function withDelivery(price: number, fee: number) {
  return price + fee;
}

const deliveryFee = 300;

export const total = withDelivery(980 * 12, 0);

console.log(total);
