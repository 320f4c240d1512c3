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
