type Step<In extends unknown[], Out> = (...input: In) => Out;

export const andThen =
  <In extends unknown[], Middle, Out>(
    first: Step<In, Middle | undefined>,
    second: Step<[Middle], Out>,
  ): Step<In, Out | undefined> =>
  (...input) => {
    const middle = first(...input);
    if (middle !== undefined) return second(middle);
    return undefined;
  };

// @answer written from the task alone
export function andThen<Args extends any[], Found, Result>(
  first: (...args: Args) => Found,
  second: (value: Exclude<Found, undefined>) => Result,
) {
  return (...args: Args) => {
    const found = first(...args);
    if (found === undefined) return undefined;
    return second(found as Exclude<Found, undefined>);
  };
}
