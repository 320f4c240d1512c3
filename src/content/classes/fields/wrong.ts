// @answer promises that `signedBy` is set
export class Delivery {
  delivered = false;
  signedBy!: string;

  constructor(
    public ward: string,
    public boxes: number,
  ) {}

  sign(name: string): void {
    this.delivered = true;
    this.signedBy = name;
  }
}

// @answer never gives `delivered` a value
export class Delivery {
  delivered!: boolean;
  signedBy?: string;

  constructor(
    public ward: string,
    public boxes: number,
  ) {}

  sign(name: string): void {
    this.delivered = true;
    this.signedBy = name;
  }
}

// @answer starts `signedBy` as an empty string
export class Delivery {
  delivered = false;
  signedBy?: string = '';

  constructor(
    public ward: string,
    public boxes: number,
  ) {}

  sign(name: string): void {
    this.delivered = true;
    this.signedBy = name;
  }
}

// @answer declares `ward` without storing it
export class Delivery {
  ward!: string;
  delivered = false;
  signedBy?: string;

  constructor(
    ward: string,
    public boxes: number,
  ) {}

  sign(name: string): void {
    this.delivered = true;
    this.signedBy = name;
  }
}
