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
