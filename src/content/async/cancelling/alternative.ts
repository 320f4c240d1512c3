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
