interface Cooking {
  readonly status: 'cooking';
}
interface Driving {
  readonly status: 'driving';
  readonly minutes: number;
}
interface Delivered {
  readonly status: 'delivered';
  readonly signedBy: string;
}

export type Delivery = Delivered | Driving | Cooking;

function unreachable(value: never): never {
  throw new TypeError(JSON.stringify(value));
}

export const track = (delivery: Delivery) => {
  if (delivery.status === 'delivered') return 'Signed by ' + delivery.signedBy;
  if (delivery.status === 'driving') return delivery.minutes + ' minutes away';
  return delivery.status === 'cooking' ? 'In the kitchen' : unreachable(delivery);
};
