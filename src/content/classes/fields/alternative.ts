export class Delivery {
  readonly ward: string;
  readonly boxes: number;
  delivered: boolean;
  signedBy: string | undefined;

  constructor(ward: string, boxes: number) {
    this.ward = ward;
    this.boxes = boxes;
    this.delivered = false;
  }

  sign(name: string) {
    this.signedBy = name;
    this.delivered = true;
  }
}

// @answer written from the task alone
export class Delivery {
  delivered = false;
  signedBy?: string;

  constructor(
    readonly ward: string,
    readonly boxes: number,
  ) {}

  sign(name: string): void {
    this.delivered = true;
    this.signedBy = name;
  }
}
