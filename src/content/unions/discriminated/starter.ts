export type Delivery = {
  status: string;
  minutes?: number;
  signedBy?: string;
};

export function track(delivery: Delivery): string {
  return 'In the kitchen';
}
