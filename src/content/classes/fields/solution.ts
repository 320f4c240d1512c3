export class Delivery {
  delivered = false;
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
