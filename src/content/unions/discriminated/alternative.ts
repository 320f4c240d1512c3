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

// @answer written from the task alone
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
export type Delivery = Cooking | Driving | Delivered;

export const track = (delivery: Delivery) => {
  if (delivery.status === 'cooking') return 'In the kitchen';
  if (delivery.status === 'driving') return `${delivery.minutes} minutes away`;
  if (delivery.status === 'delivered') return `Signed by ${delivery.signedBy}`;
  throw new TypeError(`Unknown status: ${(delivery as Delivery).status}`);
};

// @answer rules out the other details with never
export type Delivery =
  | { status: 'cooking'; minutes?: never; signedBy?: never }
  | { status: 'driving'; minutes: number; signedBy?: never }
  | { status: 'delivered'; signedBy: string };

export function track(delivery: Delivery): string {
  switch (delivery.status) {
    case 'cooking':
      return 'In the kitchen';
    case 'driving':
      return `${delivery.minutes} minutes away`;
    case 'delivered':
      return `Signed by ${delivery.signedBy}`;
    default:
      delivery satisfies never;
      throw new Error('Unknown status');
  }
}

// @answer checks exhaustiveness with satisfies
export type Delivery =
  | { status: 'cooking' }
  | { status: 'driving'; minutes: number }
  | { status: 'delivered'; signedBy: string };

export function track(delivery: Delivery): string {
  switch (delivery.status) {
    case 'cooking':
      return 'In the kitchen';
    case 'driving':
      return `${delivery.minutes} minutes away`;
    case 'delivered':
      return `Signed by ${delivery.signedBy}`;
    default:
      delivery satisfies never;
      throw new Error('Unknown status');
  }
}
