// @answer skips every falsy value
export function andThen<Args extends unknown[], B, C>(
  first: (...args: Args) => B | undefined,
  second: (found: B) => C,
) {
  return (...args: Args): C | undefined => {
    const found = first(...args);
    return found ? second(found) : undefined;
  };
}

// @answer hides null from `second` with an assertion
export function andThen<Args extends unknown[], B, C>(
  first: (...args: Args) => B,
  second: (found: NonNullable<B>) => C,
) {
  return (...args: Args): C | undefined => {
    const found = first(...args);
    return found === undefined ? undefined : second(found!);
  };
}

// @answer calls `first` twice
export function andThen<Args extends unknown[], B, C>(
  first: (...args: Args) => B | undefined,
  second: (found: B) => C,
) {
  return (...args: Args): C | undefined => {
    return first(...args) === undefined ? undefined : second(first(...args) as B);
  };
}

// @answer hides the undefined result
export function andThen<Args extends unknown[], B, C>(
  first: (...args: Args) => B | undefined,
  second: (found: B) => C,
) {
  return (...args: Args): C => {
    const found = first(...args);
    return (found === undefined ? undefined : second(found)) as C;
  };
}
