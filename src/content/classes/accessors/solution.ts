export class Coupon {
  #percent = 10;

  get percent(): number {
    return this.#percent;
  }

  set percent(value: number) {
    if (value < 0 || value > 50) {
      throw new RangeError('Out of range');
    }
    this.#percent = value;
  }

  get label(): string {
    return `${this.#percent}% off`;
  }
}
