export interface Stop {
  ward: string;
  address: string;
}

export function stopIn(stops: Stop[], ward): string {
  return stops.find((stop) => stop.ward === ward).address;
}

export function firstWard(stops: Stop[]): string {
  return stops[0].ward;
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return error.message;
  }
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "useUnknownInCatchVariables": false,
    "strict": false
  }
}
