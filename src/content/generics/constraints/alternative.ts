export const nearest = <Stop extends { readonly km: number }>(stops: readonly Stop[]) =>
  [...stops].sort((a, b) => a.km - b.km).at(0);

// @answer written from the task alone
export const nearest = <P extends { readonly km: number }>(places: readonly P[]) =>
  places.toSorted((a, b) => a.km - b.km).at(0);
