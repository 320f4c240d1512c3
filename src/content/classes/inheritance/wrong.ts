// @answer copies the formula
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
    return 800 + this.km * 100;
  }
}

// @answer changes `Delivery`
export class Delivery {
  constructor(public km: number) {}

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

// @answer never stores the deadline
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
  deadline!: string;

  constructor(km: number, deadline: string) {
    super(km);
  }

  override fee(): number {
    return super.fee() + 500;
  }
}

// @answer raises the fee in `summary` alone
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

  override summary(): string {
    return `${this.km} km: ${this.fee() + 500} yen`;
  }
}
