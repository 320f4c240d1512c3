// @answer asserts instead of constraining
interface Place {
  km: number;
}

export function nearest<T>(places: readonly T[]): T | undefined {
  let best: T | undefined;
  for (const place of places) {
    if (!best || (place as T & Place).km < (best as T & Place).km) best = place;
  }
  return best;
}

// @answer hides the undefined result
interface Place {
  km: number;
}

export function nearest<T extends Place>(places: readonly T[]): T {
  let best: T | undefined;
  for (const place of places) {
    if (!best || place.km < best.km) best = place;
  }
  return best!;
}

// @answer takes 0 km for no place yet
interface Place {
  km: number;
}

export function nearest<T extends Place>(places: readonly T[]): T | undefined {
  let best: T | undefined;
  for (const place of places) {
    if (!best?.km || place.km < best.km) best = place;
  }
  return best;
}

// @answer makes `km` optional
interface Place {
  km?: number;
}

export function nearest<T extends Place>(places: readonly T[]): T | undefined {
  let best: T | undefined;
  for (const place of places) {
    if (!best || place.km! < best.km!) best = place;
  }
  return best;
}
