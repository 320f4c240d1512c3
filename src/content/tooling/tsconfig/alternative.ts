export class Route {
  readonly stops: Array<string>;

  constructor() {
    this.stops = [];
  }

  add = (ward: string) => void this.stops.push(ward);

  sign(prefix: string) {
    for (const ward of this.stops) if (ward.startsWith(prefix)) return ward.toUpperCase();
    return 'NO STOP';
  }
}

export function attempt(action: () => string) {
  try {
    return action();
  } catch (thrown: unknown) {
    if (!(thrown instanceof Error)) return 'Unknown problem';
    return thrown.message;
  }
}

// @answer written from the task alone
export class Route {
  readonly stops: string[];

  constructor() {
    this.stops = [];
  }

  add(ward: string) {
    this.stops.push(ward);
  }

  sign(prefix: string) {
    return this.stops.find((ward) => ward.startsWith(prefix))?.toUpperCase() ?? 'NO STOP';
  }
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return error instanceof Error ? (error as Error).message : 'Unknown problem';
  }
}
