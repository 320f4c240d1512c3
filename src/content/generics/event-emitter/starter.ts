type Listener = (payload: unknown) => void;

export function createEmitter() {
  const all = new Map<string, Listener[]>();

  function on(name: string, listener: Listener) {
    all.set(name, [...(all.get(name) ?? []), listener]);
  }

  function emit(name: string, payload: unknown) {
    for (const listener of all.get(name) ?? []) listener(payload);
  }

  return { on, emit };
}
