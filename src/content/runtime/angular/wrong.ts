// @answer has plain methods and a number field
function signal<T>(value: T) {
  return Object.assign(() => value, {
    set(next: T): void {
      value = next;
    },
    asReadonly: () => () => value,
  });
}
function computed<T>(derive: () => T): () => T {
  return derive;
}
export class Basket {
  count = 0;
  guests() {
    return this.count;
  }
  total() {
    return this.count * 980;
  }
  notice() {
    return this.count >= 10 ? 'Free delivery' : undefined;
  }
  invite(count: number): void {
    this.count += count;
  }
}

// @answer keeps the writable signal in a public field
function signal<T>(value: T) {
  return Object.assign(() => value, {
    set(next: T): void {
      value = next;
    },
    asReadonly: () => () => value,
  });
}
function computed<T>(derive: () => T): () => T {
  return derive;
}
export class Basket {
  readonly _guests = signal(0);
  readonly guests = this._guests.asReadonly();
  readonly total = computed(() => this.guests() * 980);
  readonly notice = computed(() => (this.guests() >= 10 ? 'Free delivery' : undefined));
  invite(count: number): void {
    this._guests.set(this._guests() + count);
  }
}

// @answer works out the total once
function signal<T>(value: T) {
  return Object.assign(() => value, {
    set(next: T): void {
      value = next;
    },
    asReadonly: () => () => value,
  });
}

function computed<T>(derive: () => T): () => T {
  return derive;
}

export class Basket {
  readonly #guests = signal(0);

  readonly guests = this.#guests.asReadonly();
  readonly total = signal(this.guests() * 980).asReadonly();
  readonly notice = computed(() => (this.guests() >= 10 ? 'Free delivery' : undefined));

  invite(count: number): void {
    this.#guests.set(this.guests() + count);
  }
}

// @answer gives the notice only above 10
function signal<T>(value: T) {
  return Object.assign(() => value, {
    set(next: T): void {
      value = next;
    },
    asReadonly: () => () => value,
  });
}

function computed<T>(derive: () => T): () => T {
  return derive;
}

export class Basket {
  readonly #guests = signal(0);

  readonly guests = this.#guests.asReadonly();
  readonly total = computed(() => this.guests() * 980);
  readonly notice = computed(() => (this.guests() > 10 ? 'Free delivery' : undefined));

  invite(count: number): void {
    this.#guests.set(this.guests() + count);
  }
}
