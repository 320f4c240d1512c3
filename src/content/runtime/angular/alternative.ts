type Signal<T> = () => T;

export class Basket {
  private count = 0;

  guests: Signal<number> = () => this.count;
  total: Signal<number> = () => 980 * this.count;
  notice: Signal<string | undefined> = () => {
    if (this.count < 10) return undefined;
    return 'Free delivery';
  };

  invite(count: number) {
    this.count += count;
  }
}

// @answer written from the task alone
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
  private readonly count = signal(0);
  guests = computed(() => this.count());
  total = computed(() => 980 * this.guests());
  notice = computed(() => {
    if (this.guests() > 9) return 'Free delivery';
  });

  invite(count: number): void {
    this.count.set(this.count() + count);
  }
}

// @answer has a public price that cannot change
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

  readonly price: number = 980;
  readonly guests = this.#guests.asReadonly();
  readonly total = computed(() => this.guests() * this.price);
  readonly notice = computed(() => (this.guests() >= 10 ? 'Free delivery' : undefined));

  invite(count: number): void {
    this.#guests.set(this.guests() + count);
  }
}
