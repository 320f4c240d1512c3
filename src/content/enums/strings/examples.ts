// @example status
enum Status {
  Received = 'received',
  Cooking = 'cooking',
}

const order = { id: 41, status: Status.Cooking };
console.log(JSON.stringify(order));
console.log(Object.values(Status));
// @prints {"id":41,"status":"cooking"}
// @prints [ 'received', 'cooking' ]

// @example no-reverse
enum Status {
  Received = 'received',
  Cooking = 'cooking',
}

console.log(Status[Status.Cooking]);
// @error 2551 19-33
// @en Property 'cooking' does not exist on type 'typeof Status'. Did you mean 'Cooking'?
// @ja プロパティ 'cooking' は型 'typeof Status' に存在していません。'Cooking' ですか?
// @prints undefined

// @example one-way
enum Status {
  Received = 'received',
  Cooking = 'cooking',
}

const text: string = Status.Cooking;
const status: Status = 'cooking';
// @error 2322 6-12
// @en Type '"cooking"' is not assignable to type 'Status'.
// @ja 型 '"cooking"' を型 'Status' に割り当てることはできません。

// @example parse
enum Status {
  Received = 'received',
  Cooking = 'cooking',
}

function parseStatus(text: string) {
  return Object.values(Status).find((value) => value === text);
}

const parsed = parseStatus('cooking');
//    ^? const parsed: Status | undefined
console.log(parsed, parseStatus('burnt'));
// @prints cooking undefined

// @example mixed
enum Deposit {
  None = 0,
  Tray = 'tray',
}

console.log(Object.values(Deposit));
// @prints [ 'None', 0, 'tray' ]
