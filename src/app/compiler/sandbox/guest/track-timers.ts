/** Lets a last unhandled rejection be reported before the run is called done. */
export const SETTLE_MS = 30;

interface Listeners {
  readonly onChange: () => void;
  readonly onWake: () => void;
}

type Callback = (...args: unknown[]) => void;

/** Wraps the timer functions, to know when a program has nothing left to wait for. */
export function trackTimers({ onChange, onWake }: Listeners): { isIdle: () => boolean } {
  const pending = new Set<unknown>();
  const clearNative = clearTimeout.bind(globalThis);

  const wrap =
    (schedule: (callback: Callback, delay?: number) => number, repeats: boolean) =>
    (callback: Callback, delay?: number, ...args: unknown[]): number => {
      const id = schedule(() => {
        if (!repeats) pending.delete(id);
        onWake();
        try {
          callback(...args);
        } finally {
          onChange();
        }
      }, delay);
      pending.add(id);
      return id;
    };
  const clear = (id: number | undefined): void => {
    clearNative(id);
    if (pending.delete(id)) onChange();
  };

  Object.assign(globalThis, {
    setTimeout: wrap(setTimeout.bind(globalThis), false),
    setInterval: wrap(setInterval.bind(globalThis), true),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return { isIdle: () => pending.size === 0 };
}
