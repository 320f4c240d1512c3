// @answer is a class that reads the inputs
type Order = Readonly<{ ward: string; dishes: ReadonlyArray<string> }>;

class Desk {
  #orders: Order[] = [];
  #listening = new AbortController();
  constructor(form: HTMLFormElement, output: HTMLOutputElement) {
    form.addEventListener(
      'submit',
      (event) => {
        event.preventDefault();
        const inputs = [...form.querySelectorAll('input')];
        const ward = inputs.find(({ name }) => name === 'ward')?.value.trim();
        const dishes = inputs
          .filter((box) => box.name === 'dishes' && box.checked)
          .map((box) => box.value);
        if (!ward || !dishes.length) output.value = 'Incomplete';
        else
          output.value =
            'Orders: ' + this.#orders.push(Object.freeze({ ward, dishes: Object.freeze(dishes) }));
      },
      { signal: this.#listening.signal },
    );
  }
  [Symbol.iterator]() {
    return this.#orders.values();
  }
  close() {
    this.#listening.abort();
  }
}

export const openDesk = (root: HTMLElement) => {
  const form = root.querySelector('form');
  const output = root.querySelector('output');
  if (form && output) return new Desk(form, output);
  throw new TypeError('Not a desk');
};
