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
    default: {
      const unhandled: never = delivery;
      throw new Error(`Unknown: ${JSON.stringify(unhandled)}`);
    }
  }
}
