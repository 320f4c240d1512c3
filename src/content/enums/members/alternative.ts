export enum Status {
  Received = 'received',
  Cooking = 'cooking',
  OnTheWay = 'onTheWay',
  Delivered = 'delivered',
}

export type Active = Exclude<Status, Status.Delivered>;
export type StatusName = 'Received' | 'Cooking' | 'OnTheWay' | 'Delivered';

const IN_ORDER = Object.values(Status);

export const advance = (status: Active) => IN_ORDER[IN_ORDER.indexOf(status) + 1];
export const fromName = <Name extends StatusName>(name: Name) => Status[name];

// @answer written from the task alone
export enum Status {
  Received = 'received',
  Cooking = 'cooking',
  OnTheWay = 'onTheWay',
  Delivered = 'delivered',
}

export type Active = Status.Received | Status.Cooking | Status.OnTheWay;
export type StatusName = 'Received' | 'Cooking' | 'OnTheWay' | 'Delivered';

export function advance(status: Active) {
  const order = Object.values(Status);
  return order[order.indexOf(status) + 1]!;
}

export const fromName = <Name extends StatusName>(name: Name) => Status[name];
