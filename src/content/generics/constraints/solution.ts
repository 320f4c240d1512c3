interface Place {
  km: number;
}

export function nearest<T extends Place>(
  places: readonly T[],
): T | undefined {
  let best: T | undefined;
  for (const place of places) {
    if (!best || place.km < best.km) best = place;
  }
  return best;
}
