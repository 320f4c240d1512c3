export enum Status {
  Received = 'received',
  Cooking = 'cooking',
  OnTheWay = 'onTheWay',
  Delivered = 'delivered',
}

export type Active = Status;
export type StatusName = string;

export function advance(status: Active): Status {
  return status;
}

export function fromName(name: StatusName): Status {
  return Status.Received;
}
