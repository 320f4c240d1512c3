export enum Status {
  Received = 'received',
  Cooking = 'cooking',
  OnTheWay = 'onTheWay',
  Delivered = 'delivered',
  Cancelled = 'cancelled',
}

const MOVES: Record<Status, readonly Status[]> = {
  [Status.Received]: [Status.Cooking, Status.Cancelled],
  [Status.Cooking]: [Status.OnTheWay, Status.Cancelled],
  // A driver who finds nobody in brings the food back.
  [Status.OnTheWay]: [Status.Delivered, Status.Received],
  [Status.Delivered]: [],
  [Status.Cancelled]: [],
};

export function movesFrom(status: Status): readonly Status[] {
  return MOVES[status];
}

/** An illegal move changes nothing. */
export function move(from: Status, to: Status): Status {
  return movesFrom(from).includes(to) ? to : from;
}
