/** How long the program may keep the thread without a pause. */
const BUSY_LIMIT_MS = 2000;

/** Defines the global that every loop and function calls. Once it has thrown, it always throws, so no `catch` outlasts it. */
export function installLoopGuard(onTimeout: () => void): void {
  const now = Date.now;
  const { port1, port2 } = new MessageChannel();
  let busySince: number | undefined;
  let stop: Error | undefined;

  // A message arrives once the thread is free. A timer could be held back in a hidden tab.
  port1.onmessage = () => (busySince = undefined);
  const guard = (): void => {
    if (stop) throw stop;
    if (busySince === undefined) {
      busySince = now();
      port2.postMessage(undefined);
    } else if (now() - busySince > BUSY_LIMIT_MS) {
      onTimeout();
      throw (stop = new Error('Stopped'));
    }
  };
  Object.defineProperty(globalThis, '__guard', { value: guard });
}
