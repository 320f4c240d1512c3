export class GiftCard {
  constructor(
    public code: string,
    public balance: number,
  ) {}

  spend(yen: number): void {
    if (yen > this.balance) throw new RangeError('Not enough');
    this.balance -= yen;
  }

  remaining(): number {
    return this.balance;
  }
}
