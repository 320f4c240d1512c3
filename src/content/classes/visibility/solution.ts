export class GiftCard {
  #balance: number;

  constructor(
    readonly code: string,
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
