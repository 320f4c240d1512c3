export class Coupon {
  private current = 10;

  get percent() {
    return this.current;
  }

  set percent(next) {
    if (next >= 0 && next <= 50) this.current = next;
    else throw new RangeError(`${next} is not allowed`);
  }

  get label() {
    return String(this.percent).concat('% off');
  }
}
