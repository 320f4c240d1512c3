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

// @answer written from the task alone
interface Order {
  readonly ward: string;
  readonly dishes: readonly string[];
}

export function openDesk(root: HTMLElement) {
  const form = root.querySelector('form');
  const output = root.querySelector('output');
  if (!form || !output) throw new Error('Missing element');
  const orders: Order[] = [];
  form.onsubmit = (event) => {
    event.preventDefault();
    const data = new FormData(form);
    const ward = String(data.get('ward') ?? '').trim();
    const dishes = data.getAll('dishes').map(String);
    if (!ward || !dishes.length) {
      output.value = 'Incomplete';
      return;
    }
    orders.push(Object.freeze({ ward, dishes: Object.freeze(dishes) }));
    output.value = `Orders: ${orders.length}`;
  };
  return {
    [Symbol.iterator]: () => orders.values(),
    close() {
      form.onsubmit = null;
    },
  };
}
