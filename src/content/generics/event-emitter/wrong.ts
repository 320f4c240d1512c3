// @answer accepts the payload of any event
type Listener<T> = (payload: T) => void;

export function createEmitter<Events>() {
  const all = new Map<keyof Events, Listener<never>[]>();
  const listenersOf = (name: keyof Events) => all.get(name) ?? [];

  function on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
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

  function emit<Name extends keyof Events>(name: Name, payload: Events[keyof Events]): void {
    for (const listener of listenersOf(name)) {
      (listener as Listener<Events[keyof Events]>)(payload);
    }
  }

  return { on, once, emit };
}

// @answer stops every listener of the event
type Listener<T> = (payload: T) => void;

export function createEmitter<Events>() {
  const all = new Map<keyof Events, Listener<never>[]>();
  const listenersOf = (name: keyof Events) => all.get(name) ?? [];

  function on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    all.set(name, [...listenersOf(name), listener]);
    return () => {
      const rest = listenersOf(name).filter((one) => one !== listener);
      all.delete(name);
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

  function emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    for (const listener of listenersOf(name)) {
      (listener as Listener<Events[Name]>)(payload);
    }
  }

  return { on, once, emit };
}

// @answer removes from the array that is being read
type Listener<T> = (payload: T) => void;

export function createEmitter<Events>() {
  const all = new Map<keyof Events, Listener<never>[]>();
  const listenersOf = (name: keyof Events) => all.get(name) ?? [];

  function on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    all.set(name, [...listenersOf(name), listener]);
    return () => {
      const rest = listenersOf(name).filter((one) => one !== listener);
      listenersOf(name).splice(0, Infinity, ...rest);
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

  function emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    for (const listener of listenersOf(name)) {
      (listener as Listener<Events[Name]>)(payload);
    }
  }

  return { on, once, emit };
}

// @answer stops a once listener after calling it
type Listener<T> = (payload: T) => void;

export function createEmitter<Events>() {
  const all = new Map<keyof Events, Listener<never>[]>();
  const listenersOf = (name: keyof Events) => all.get(name) ?? [];

  function on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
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
      listener(payload);
      stop();
    });
    return stop;
  }

  function emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    for (const listener of listenersOf(name)) {
      (listener as Listener<Events[Name]>)(payload);
    }
  }

  return { on, once, emit };
}
