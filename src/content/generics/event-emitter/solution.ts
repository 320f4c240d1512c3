type Listener<T> = (payload: T) => void;

export function createEmitter<Events>() {
  const all = new Map<keyof Events, Listener<never>[]>();
  const listenersOf = (name: keyof Events) => all.get(name) ?? [];

  function on<Name extends keyof Events>(
    name: Name,
    listener: Listener<Events[Name]>,
  ): () => void {
    all.set(name, [...listenersOf(name), listener]);
    return () => {
      const rest = listenersOf(name).filter((one) => one !== listener);
      all.set(name, rest);
    };
  }

  function once<Name extends keyof Events>(
    name: Name,
    listener: Listener<Events[Name]>,
  ): () => void {
    const stop = on(name, (payload) => {
      stop();
      listener(payload);
    });
    return stop;
  }

  function emit<Name extends keyof Events>(
    name: Name,
    payload: Events[Name],
  ): void {
    for (const listener of listenersOf(name)) {
      (listener as Listener<Events[Name]>)(payload);
    }
  }

  return { on, once, emit };
}
