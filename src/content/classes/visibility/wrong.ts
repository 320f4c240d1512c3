// @answer uses `private`, which is gone at run time
export class GiftCard {
  private funds: number;

  constructor(
    readonly code: string,
    balance: number,
  ) {
    this.funds = balance;
  }

  spend(yen: number): void {
    if (yen > this.funds) throw new RangeError('Not enough');
    this.funds -= yen;
  }

  remaining(): number {
    return this.funds;
  }
}

// @answer hides the balance under a symbol
const BALANCE = Symbol('balance');

export class GiftCard {
  [BALANCE]: number;

  constructor(
    readonly code: string,
    balance: number,
  ) {
    this[BALANCE] = balance;
  }

  spend(yen: number): void {
    if (yen > this[BALANCE]) throw new RangeError('Not enough');
    this[BALANCE] -= yen;
  }

  remaining(): number {
    return this[BALANCE];
  }
}

// @answer moves the balance into a private object
export class GiftCard {
  private state = { yen: 0 };

  constructor(
    readonly code: string,
    balance: number,
  ) {
    this.state.yen = balance;
  }

  spend(yen: number): void {
    if (yen > this.state.yen) throw new RangeError('Not enough');
    this.state.yen -= yen;
  }

  remaining(): number {
    return this.state.yen;
  }
}

// @answer leaves `code` assignable
export class GiftCard {
  #balance: number;

  constructor(
    public code: string,
    balance: number,
  ) {
    this.#balance = balance;
  }

  spend(yen: number): void {
    if (yen > this.#balance) throw new RangeError('Not enough');
    this.#balance -= yen;
  }

  remaining(): number {
    return this.#balance;
  }
}
