export function andThen<Args extends unknown[], B, C>(
  first: (...args: Args) => B | undefined,
  second: (found: B) => C,
) {
  return (...args: Args): C | undefined => {
    const found = first(...args);
    return found === undefined ? undefined : second(found);
  };
}
