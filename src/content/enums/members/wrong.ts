// @answer lets `advance` take `Delivered`
export enum Status {
  Received = 'received',
  Cooking = 'cooking',
  OnTheWay = 'onTheWay',
  Delivered = 'delivered',
}

export type Active = Status.Received | Status.Cooking | Status.OnTheWay;
export type StatusName = keyof typeof Status;

export function advance(status: Status): Status {
  switch (status) {
    case Status.Received:
      return Status.Cooking;
    case Status.Cooking:
      return Status.OnTheWay;
    default:
      return Status.Delivered;
  }
}

export function fromName(name: StatusName): Status {
  return Status[name];
}

// @answer takes the values for the names
export enum Status {
  Received = 'received',
  Cooking = 'cooking',
  OnTheWay = 'onTheWay',
  Delivered = 'delivered',
}

export type Active = Status.Received | Status.Cooking | Status.OnTheWay;
export type StatusName = `${Status}`;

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
  return name as Status;
}

// @answer lowers the whole name to get the value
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
  return name.toLowerCase() as Status;
}

// @answer skips a status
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
      return Status.Delivered;
    case Status.OnTheWay:
      return Status.Delivered;
  }
}

export function fromName(name: StatusName): Status {
  return Status[name];
}
