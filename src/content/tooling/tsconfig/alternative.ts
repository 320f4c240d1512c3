// @answer sets the flag by name, and uses `if`
export interface Stop {
  ward: string;
  address: string;
}

export function stopIn(stops: Stop[], ward: string): string {
  const found = stops.find((stop) => stop.ward === ward);
  return found?.address ?? 'No stop';
}

export function firstWard(stops: Stop[]): string {
  const [first] = stops;
  if (!first) return 'Depot';
  return first.ward;
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    if (error instanceof Error) return error.message;
    return 'Unknown problem';
  }
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "useUnknownInCatchVariables": true,
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}

// @answer written from the task alone
export interface Stop {
  ward: string;
  address: string;
}

export function stopIn(stops: Stop[], ward: string): string {
  return stops.find((stop) => stop.ward === ward)?.address ?? 'No stop';
}

export function firstWard(stops: Stop[]): string {
  const [first] = stops;
  return first ? first.ward : 'Depot';
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return error instanceof Error ? error.message : 'Unknown problem';
  }
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "useUnknownInCatchVariables": true,
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}
