export const nearest = <Stop extends { readonly km: number }>(stops: readonly Stop[]) =>
  [...stops].sort((a, b) => a.km - b.km).at(0);
