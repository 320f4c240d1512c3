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
  readonly notice = computed(() =>
    this.guests() >= 10 ? 'Free delivery' : undefined,
  );

  invite(count: number): void {
    this.#guests.set(this.guests() + count);
  }
}
