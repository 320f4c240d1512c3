export enum Status {
  Received = 'received',
  Cooking = 'cooking',
  OnTheWay = 'onTheWay',
  Delivered = 'delivered',
}

export type Active = Status.Received | Status.Cooking | Status.OnTheWay;
export type StatusName = keyof typeof Status;

export function advance(status: Active): Status {
  switch (status) {
    case Status.Received:
      return Status.Cooking;
    case Status.Cooking:
      return Status.OnTheWay;
    case Status.OnTheWay:
      return Status.Delivered;
  }
}

export function fromName(name: StatusName): Status {
  return Status[name];
}
