export class Delivery {
  constructor(ward: string, boxes: number) {
    this.ward = ward;
    this.boxes = boxes;
  }

  sign(name: string): void {
    this.delivered = true;
    this.signedBy = name;
  }
}
