// @answer misses a signal that was already aborted
if (!Symbol.dispose) {
  Object.assign(Symbol, { dispose: Symbol('dispose') });
}

export function wait(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', cancel);
      resolve();
    }, ms);
    const cancel = () => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    signal.addEventListener('abort', cancel);
  });
}

export function openScope(): Disposable & { signal: AbortSignal } {
  const controller = new AbortController();
  return {
    signal: controller.signal,
    [Symbol.dispose]: () => controller.abort(),
  };
}

export async function inScope<T>(job: (signal: AbortSignal) => Promise<T>): Promise<T> {
  using scope = openScope();
  return await job(scope.signal);
}

// @answer leaves the scope before the job ends
if (!Symbol.dispose) {
  Object.assign(Symbol, { dispose: Symbol('dispose') });
}

export function wait(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', cancel);
      resolve();
    }, ms);
    const cancel = () => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    signal.addEventListener('abort', cancel);
  });
}

export function openScope(): Disposable & { signal: AbortSignal } {
  const controller = new AbortController();
  return {
    signal: controller.signal,
    [Symbol.dispose]: () => controller.abort(),
  };
}

export async function inScope<T>(job: (signal: AbortSignal) => Promise<T>): Promise<T> {
  using scope = openScope();
  return job(scope.signal);
}

// @answer rejects with an error of its own
if (!Symbol.dispose) {
  Object.assign(Symbol, { dispose: Symbol('dispose') });
}

export function wait(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', cancel);
      resolve();
    }, ms);
    const cancel = () => {
      clearTimeout(timer);
      reject(new Error('Cancelled'));
    };
    signal.addEventListener('abort', cancel);
  });
}

export function openScope(): Disposable & { signal: AbortSignal } {
  const controller = new AbortController();
  return {
    signal: controller.signal,
    [Symbol.dispose]: () => controller.abort(),
  };
}

export async function inScope<T>(job: (signal: AbortSignal) => Promise<T>): Promise<T> {
  using scope = openScope();
  return await job(scope.signal);
}
