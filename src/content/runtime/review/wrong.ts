// @answer freezes one level
interface Order {
  readonly ward: string;
  readonly dishes: readonly string[];
}

function readOrder(data: FormData): Order | undefined {
  const typed = data.get('ward');
  if (typeof typed !== 'string') return undefined;
  const ward = typed.trim();
  const dishes = data.getAll('dishes').filter((dish) => typeof dish === 'string');
  if (ward === '' || dishes.length === 0) return undefined;
  return Object.freeze({ ward, dishes: dishes });
}

export function openDesk(root: HTMLElement) {
  const form = root.querySelector('form');
  const output = root.querySelector('output');
  if (!form || !output) throw new Error('Needs a form and an output');

  const orders: Order[] = [];
  const onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    const order = readOrder(new FormData(form));
    if (order) orders.push(order);
    output.textContent = order ? `Orders: ${orders.length}` : 'Incomplete';
  };
  form.addEventListener('submit', onSubmit);

  return {
    *[Symbol.iterator]() {
      yield* orders;
    },
    close: () => form.removeEventListener('submit', onSubmit),
  };
}

// @answer does not trim the ward
interface Order {
  readonly ward: string;
  readonly dishes: readonly string[];
}

function readOrder(data: FormData): Order | undefined {
  const typed = data.get('ward');
  if (typeof typed !== 'string') return undefined;
  const ward = typed;
  const dishes = data.getAll('dishes').filter((dish) => typeof dish === 'string');
  if (ward === '' || dishes.length === 0) return undefined;
  return Object.freeze({ ward, dishes: Object.freeze(dishes) });
}

export function openDesk(root: HTMLElement) {
  const form = root.querySelector('form');
  const output = root.querySelector('output');
  if (!form || !output) throw new Error('Needs a form and an output');

  const orders: Order[] = [];
  const onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    const order = readOrder(new FormData(form));
    if (order) orders.push(order);
    output.textContent = order ? `Orders: ${orders.length}` : 'Incomplete';
  };
  form.addEventListener('submit', onSubmit);

  return {
    *[Symbol.iterator]() {
      yield* orders;
    },
    close: () => form.removeEventListener('submit', onSubmit),
  };
}

// @answer removes another function
interface Order {
  readonly ward: string;
  readonly dishes: readonly string[];
}

function readOrder(data: FormData): Order | undefined {
  const typed = data.get('ward');
  if (typeof typed !== 'string') return undefined;
  const ward = typed.trim();
  const dishes = data.getAll('dishes').filter((dish) => typeof dish === 'string');
  if (ward === '' || dishes.length === 0) return undefined;
  return Object.freeze({ ward, dishes: Object.freeze(dishes) });
}

export function openDesk(root: HTMLElement) {
  const form = root.querySelector('form');
  const output = root.querySelector('output');
  if (!form || !output) throw new Error('Needs a form and an output');

  const orders: Order[] = [];
  const onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    const order = readOrder(new FormData(form));
    if (order) orders.push(order);
    output.textContent = order ? `Orders: ${orders.length}` : 'Incomplete';
  };
  form.addEventListener('submit', onSubmit);

  return {
    *[Symbol.iterator]() {
      yield* orders;
    },
    close: () => form.removeEventListener('submit', (event) => onSubmit(event)),
  };
}

// @answer counts the incomplete orders too
interface Order {
  readonly ward: string;
  readonly dishes: readonly string[];
}

function readOrder(data: FormData): Order | undefined {
  const typed = data.get('ward');
  if (typeof typed !== 'string') return undefined;
  const ward = typed.trim();
  const dishes = data.getAll('dishes').filter((dish) => typeof dish === 'string');
  if (ward === '' || dishes.length === 0) return undefined;
  return Object.freeze({ ward, dishes: Object.freeze(dishes) });
}

export function openDesk(root: HTMLElement) {
  const form = root.querySelector('form');
  const output = root.querySelector('output');
  if (!form || !output) throw new Error('Needs a form and an output');

  const orders: Order[] = [];
  let count = 0;
  const onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    count += 1;
    const order = readOrder(new FormData(form));
    if (order) orders.push(order);
    output.textContent = order ? `Orders: ${count}` : 'Incomplete';
  };
  form.addEventListener('submit', onSubmit);

  return {
    *[Symbol.iterator]() {
      yield* orders;
    },
    close: () => form.removeEventListener('submit', onSubmit),
  };
}
