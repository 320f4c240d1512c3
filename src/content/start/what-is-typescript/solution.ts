export function withDelivery(price: number, fee: number) {
  return price + fee;
}

const deliveryFee = 300;

export const total = withDelivery(980 * 12, deliveryFee);

console.log(total);
