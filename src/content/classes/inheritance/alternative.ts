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
  deadline: string;
  readonly #surcharge = 500;

  constructor(distance: number, by: string) {
    super(distance);
    this.deadline = by;
  }

  override fee() {
    return this.#surcharge + Delivery.prototype.fee.call(this);
  }
}

// @answer written from the task alone
export class Delivery {
  constructor(readonly km: number) {}

  fee(): number {
    return 300 + this.km * 100;
  }

  summary(): string {
    return `${this.km} km: ${this.fee()} yen`;
  }
}

const SURCHARGE = 500;

export class RushDelivery extends Delivery {
  deadline;

  constructor(km: number, deadline: string) {
    super(km);
    this.deadline = deadline;
  }

  fee() {
    return SURCHARGE + super.fee();
  }
}
