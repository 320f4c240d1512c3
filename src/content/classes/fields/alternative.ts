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
