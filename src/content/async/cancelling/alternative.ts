// @answer written another way
if (!Symbol.dispose) {
  Object.assign(Symbol, { dispose: Symbol('dispose') });
}

export const wait = async (ms: number, signal: AbortSignal) => {
  if (signal.aborted) throw signal.reason;
  await new Promise((resolve) => {
    setTimeout(resolve, ms);
    signal.addEventListener('abort', resolve, { once: true });
  });
  signal.throwIfAborted();
};

class Scope implements Disposable {
  readonly #controller = new AbortController();
  get signal() {
    return this.#controller.signal;
  }
  [Symbol.dispose]() {
    this.#controller.abort();
  }
}

export const openScope = () => new Scope();

export const inScope = async <Value>(job: (signal: AbortSignal) => Promise<Value>) => {
  using scope = openScope();
  const value = await job(scope.signal);
  return value;
};

// @answer written from the task alone
if (!Symbol.dispose) {
  Object.assign(Symbol, { dispose: Symbol('dispose') });
}

export async function wait(ms: number, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  await new Promise((resolve, reject) => {
    setTimeout(resolve, ms);
    signal.addEventListener('abort', () => reject(signal.reason));
  });
}

class Scope implements Disposable {
  private controller = new AbortController();
  get signal() {
    return this.controller.signal;
  }
  [Symbol.dispose]() {
    this.controller.abort();
  }
}

export function openScope() {
  return new Scope();
}

export async function inScope<T>(job: (signal: AbortSignal) => Promise<T>) {
  using scope = openScope();
  const result = await job(scope.signal);
  return result;
}
