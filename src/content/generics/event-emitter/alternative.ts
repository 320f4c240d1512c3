// @answer written another way
export const createEmitter = <Events extends object>() => {
  const sets: { [Name in keyof Events]?: Set<(payload: Events[Name]) => void> } = {};
  const on = <Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void) => {
    const set = (sets[name] ??= new Set());
    set.add(listener);
    return () => set.delete(listener);
  };
  return {
    on,
    once<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void) {
      const off: () => boolean = on(name, (payload) => off() && listener(payload));
      return off;
    },
    emit<Name extends keyof Events>(name: Name, payload: Events[Name]) {
      sets[name]?.forEach((listener) => listener(payload));
    },
  };
};

// @answer written from the task alone
type Listener<T> = (payload: T) => void;

export function createEmitter<Events extends object>() {
  const all = new Map<keyof Events, Set<Listener<never>>>();

  function on<K extends keyof Events>(name: K, listener: Listener<Events[K]>) {
    all.set(name, (all.get(name) ?? new Set<Listener<never>>()).add(listener));
    return () => all.get(name)?.delete(listener);
  }

  function once<K extends keyof Events>(name: K, listener: Listener<Events[K]>) {
    const stop = on(name, (payload) => {
      stop();
      listener(payload);
    });
    return stop;
  }

  function emit<K extends keyof Events>(name: K, payload: Events[K]) {
    for (const listener of [...(all.get(name) ?? [])]) (listener as Listener<Events[K]>)(payload);
  }

  return { on, once, emit };
}
