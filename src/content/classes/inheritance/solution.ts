export class Delivery {
  constructor(readonly km: number) {}

  fee(): number {
    return 300 + this.km * 100;
  }

  summary(): string {
    return `${this.km} km: ${this.fee()} yen`;
  }
}

export class RushDelivery extends Delivery {
  constructor(
    km: number,
    readonly deadline: string,
  ) {
    super(km);
  }

  override fee(): number {
    return super.fee() + 500;
  }
}
