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

// @answer written from the task alone
export class Coupon {
  private _percent = 10;

  get percent() {
    return this._percent;
  }

  set percent(value) {
    if (value < 0 || value > 50) throw new RangeError(`Bad percent: ${value}`);
    this._percent = value;
  }

  get label() {
    return `${this._percent}% off` as const;
  }
}

// @answer has more to read, but nothing more to assign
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

  readonly maximum = 50;

  get rate(): number {
    return this.#percent / 100;
  }

  get label(): string {
    return `${this.#percent}% off`;
  }
}
