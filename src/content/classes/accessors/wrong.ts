// @answer throws a plain Error
export class Coupon {
  private _percent = 10;
  get percent() {
    return this._percent;
  }
  set percent(value: number) {
    if (value < 0 || value > 50) throw new Error('percent must be 0-50');
    this._percent = value;
  }
  get label() {
    return `${this._percent}% off`;
  }
}

// @answer stores the value before it checks it
export class Coupon {
  #percent = 10;

  get percent(): number {
    return this.#percent;
  }

  set percent(value: number) {
    this.#percent = value;
    if (value < 0 || value > 50) {
      throw new RangeError('Out of range');
    }
  }

  get label(): string {
    return `${this.#percent}% off`;
  }
}

// @answer stores the value in a public field
export class Coupon {
  _percent = 10;

  get percent(): number {
    return this._percent;
  }

  set percent(value: number) {
    if (value < 0 || value > 50) {
      throw new RangeError('Out of range');
    }
    this._percent = value;
  }

  get label(): string {
    return `${this._percent}% off`;
  }
}

// @answer starts at 0
export class Coupon {
  #percent = 0;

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
