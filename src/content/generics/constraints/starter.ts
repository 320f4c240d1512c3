interface Place {
  km: number;
}

export function nearest(places: readonly Place[]): Place | undefined {
  let best: Place | undefined;
  for (const place of places) {
    if (!best || place.km < best.km) best = place;
  }
  return best;
}
