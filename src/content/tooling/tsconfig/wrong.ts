// @answer leaves one flag off
export interface Stop {
  ward: string;
  address: string;
}

export function stopIn(stops: Stop[], ward: string): string {
  const found = stops.find((stop) => stop.ward === ward);
  return found?.address ?? 'No stop';
}

export function firstWard(stops: Stop[]): string {
  return stops[0]?.ward ?? 'Depot';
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
    "useUnknownInCatchVariables": false,
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}

// @answer expects `strict` to cover indexes
export interface Stop {
  ward: string;
  address: string;
}

export function stopIn(stops: Stop[], ward: string): string {
  const found = stops.find((stop) => stop.ward === ward);
  return found?.address ?? 'No stop';
}

export function firstWard(stops: Stop[]): string {
  return stops[0]?.ward ?? 'Depot';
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
    "strict": true
  }
}

// @answer silences the error
export interface Stop {
  ward: string;
  address: string;
}

export function stopIn(stops: Stop[], ward: string): string {
  const found = stops.find((stop) => stop.ward === ward);
  return found?.address ?? 'No stop';
}

export function firstWard(stops: Stop[]): string {
  return stops[0]!.ward;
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
    "strict": true,
    "noUncheckedIndexedAccess": true
  }
}
