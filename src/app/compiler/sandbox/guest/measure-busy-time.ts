interface BusyTime {
  /** Call it as the program starts to work. It counts as busy until the event loop is free. */
  readonly wake: () => void;
  /** The milliseconds spent working, less those spent waiting since. */
  readonly read: () => number;
}

/** Tells a loop that only pauses for breath from a program that mostly waits. */
export function measureBusyTime(): BusyTime {
  const now = performance.now.bind(performance);
  const { port1, port2 } = new MessageChannel();
  let [balance, readAt, isBusy] = [0, now(), false];

  const read = (): number => {
    const elapsed = now() - readAt;
    readAt += elapsed;
    return (balance = Math.max(0, balance + (isBusy ? elapsed : -elapsed)));
  };
  // A message arrives after the promise callbacks that a timer set off, and with no minimum delay.
  port1.onmessage = () => {
    read();
    isBusy = false;
  };
  const wake = (): void => {
    if (isBusy) return;
    read();
    isBusy = true;
    port2.postMessage(undefined);
  };
  return { wake, read };
}
