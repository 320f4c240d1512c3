export function andThen(
  first: (ward: string) => number | undefined,
  second: (fee: number) => string,
) {
  return (ward: string) => {
    const found = first(ward);
    return found === undefined ? undefined : second(found);
  };
}
