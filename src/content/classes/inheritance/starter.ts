export class Delivery {
  constructor(readonly km: number) {}

  fee(): number {
    return 300 + this.km * 100;
  }

  summary(): string {
    return `${this.km} km: ${this.fee()} yen`;
  }
}

export class RushDelivery {}
