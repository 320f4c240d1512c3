const balances = new WeakMap<GiftCard, number>();

export class GiftCard {
  readonly #code: string;

  constructor(code: string, balance: number) {
    this.#code = code;
    balances.set(this, balance);
  }

  get code() {
    return this.#code;
  }

  spend(yen: number) {
    const left = this.remaining() - yen;
    if (left < 0) throw new RangeError('Not enough');
    balances.set(this, left);
  }

  remaining() {
    return balances.get(this) ?? 0;
  }
}

// @answer written from the task alone
const balances = new WeakMap<GiftCard, number>();

export class GiftCard {
  constructor(
    public readonly code: string,
    balance: number,
  ) {
    balances.set(this, balance);
  }

  spend(yen: number): void {
    if (yen > this.remaining()) throw new RangeError('Not enough');
    balances.set(this, this.remaining() - yen);
  }

  remaining(): number {
    return balances.get(this)!;
  }
}
