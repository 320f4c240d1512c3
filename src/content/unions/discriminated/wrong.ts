// @answer returns text for an unknown status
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
      return 'Unknown status';
  }
}

// @answer leaves `minutes` optional
export type Delivery =
  | { status: 'cooking' }
  | { status: 'driving'; minutes?: number }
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

// @answer tells deliveries apart by their details
export type Delivery =
  | { status: 'cooking' }
  | { status: 'driving'; minutes: number }
  | { status: 'delivered'; signedBy: string };

export function track(delivery: Delivery): string {
  if ('minutes' in delivery) return `${delivery.minutes} minutes away`;
  switch (delivery.status) {
    case 'cooking':
      return 'In the kitchen';
    case 'delivered':
      return `Signed by ${delivery.signedBy}`;
    default:
      delivery satisfies never;
      throw new Error('Unknown status');
  }
}

// @answer keeps optional leftovers
interface Cooking {
  readonly status: 'cooking';
  signedBy?: string;
}
interface Driving {
  readonly status: 'driving';
  readonly minutes: number;
}
interface Delivered {
  readonly status: 'delivered';
  readonly signedBy: string;
  minutes?: number;
}
export type Delivery = Cooking | Driving | Delivered;
export function track(delivery: Delivery): string {
  switch (delivery.status) {
    case 'cooking':
      return 'In the kitchen';
    case 'driving':
      return `${delivery.minutes} minutes away`;
    case 'delivered':
      return `Signed by ${delivery.signedBy}`;
    default: {
      const unreachable: never = delivery;
      throw new Error(`Unknown status: ${JSON.stringify(unreachable)}`);
    }
  }
}
