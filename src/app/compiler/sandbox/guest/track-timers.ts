/** A program that has woken more often than this is taken to be looping, not waiting. */
const CALM_WAKE_UPS = 10;

interface Listeners {
  readonly onChange: () => void;
  readonly onRestless: () => void;
}

type Callback = (...args: unknown[]) => void;

/** Wraps the timer functions, to know when a program has nothing left to wait for. */
export function trackTimers({ onChange, onRestless }: Listeners): { isIdle: () => boolean } {
  const pending = new Set<unknown>();
  const clearNative = clearTimeout.bind(globalThis);
  let wakeUps = 0;

  const wrap =
    (schedule: (callback: Callback, delay?: number) => number, repeats: boolean) =>
    (callback: Callback, delay?: number, ...args: unknown[]): number => {
      const id = schedule(() => {
        if (!repeats) pending.delete(id);
        if (++wakeUps === CALM_WAKE_UPS + 1) onRestless();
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
