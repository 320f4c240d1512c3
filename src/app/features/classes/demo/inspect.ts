export interface Layer {
  readonly name: string;
  readonly members: readonly string[];
}

/** The properties that the object itself holds, with their values. */
export function ownFields(instance: object): string[] {
  return Object.entries(instance).map(
    ([key, value]: [string, unknown]) =>
      `${key}: ${typeof value === 'object' ? '{…}' : JSON.stringify(value)}`,
  );
}

/** Each prototype behind the object, nearest first. */
export function prototypeChain(
  instance: object,
  link = instance,
): Layer[] {
  const prototype = Reflect.getPrototypeOf(link);
  if (!prototype || prototype === Object.prototype) return [];

  const name = String(Reflect.get(prototype.constructor, 'className'));
  const members = Object.entries(
    Object.getOwnPropertyDescriptors(prototype),
  )
    .filter(([key]) => key !== 'constructor')
    .map(([key, member]) =>
      'get' in member
        ? `get ${key}() → ${String(Reflect.get(prototype, key, instance))}`
        : `${key}()`,
    );
  return [{ name, members }, ...prototypeChain(instance, prototype)];
}
