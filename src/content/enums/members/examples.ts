// @example subset
enum Status {
  Received = 'received',
  Cooking = 'cooking',
  Delivered = 'delivered',
}

type Cancellable = Status.Received | Status.Cooking;

function cancellationFee(status: Cancellable): number {
  return status === Status.Cooking ? 500 : 0;
}

console.log(cancellationFee(Status.Cooking));
cancellationFee(Status.Delivered);
// @error 2345 16-32
// @en Argument of type 'Status.Delivered' is not assignable to parameter of type 'Cancellable'.
// @ja 型 'Status.Delivered' の引数を型 'Cancellable' のパラメーターに割り当てることはできません。
// @prints 500

// @example narrowing
enum Status {
  Received = 'received',
  Cooking = 'cooking',
  Delivered = 'delivered',
}

function notice(status: Status): string {
  if (status === Status.Delivered) return 'Enjoy your lunch';
  const remaining = status;
  //    ^? const remaining: Status.Received | Status.Cooking
  return `Your order is ${remaining}`;
}

console.log(notice(Status.Cooking));
// @prints Your order is cooking

// @example forgotten
enum Status {
  Received = 'received',
  Cooking = 'cooking',
  Delivered = 'delivered',
}

function minutesLeft(status: Status): number {
// @error 2366 38-44
// @en Function lacks ending return statement and return type does not include 'undefined'.
// @ja 関数に終了の return ステートメントがないため、戻り値の型には 'undefined' が含まれません。
  switch (status) {
    case Status.Received:
      return 45;
    case Status.Cooking:
      return 30;
  }
}

// @example names
enum Status {
  Received = 'received',
  Cooking = 'cooking',
}

type StatusName = keyof typeof Status;
//   ^? type StatusName = "Received" | "Cooking"

const chosen: StatusName = 'Cooking';
console.log(Status[chosen]);

const mistaken: keyof Status = 'toUpperCase';
// @prints cooking
