// @answer promises that `stops` is assigned
export class Route {
  stops!: string[];

  add(ward: string): void {
    this.stops.push(ward);
  }

  sign(prefix: string): string {
    const stop = this.stops.find((ward) => ward.startsWith(prefix));
    return stop?.toUpperCase() ?? 'NO STOP';
  }
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return error instanceof Error ? error.message : 'Unknown problem';
  }
}

// @answer asserts that a ward matches
export class Route {
  stops: string[] = [];

  add(ward: string): void {
    this.stops.push(ward);
  }

  sign(prefix: string): string {
    const stop = this.stops.find((ward) => ward.startsWith(prefix));
    return stop!.toUpperCase();
  }
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return error instanceof Error ? error.message : 'Unknown problem';
  }
}

// @answer asserts that an `Error` was thrown
export class Route {
  stops: string[] = [];

  add(ward: string): void {
    this.stops.push(ward);
  }

  sign(prefix: string): string {
    const stop = this.stops.find((ward) => ward.startsWith(prefix));
    return stop?.toUpperCase() ?? 'NO STOP';
  }
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return (error as Error).message ?? 'Unknown problem';
  }
}

// @answer takes an empty message for no `Error`
export class Route {
  stops: string[] = [];

  add(ward: string): void {
    this.stops.push(ward);
  }

  sign(prefix: string): string {
    const stop = this.stops.find((ward) => ward.startsWith(prefix));
    return stop?.toUpperCase() ?? 'NO STOP';
  }
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return (error instanceof Error && error.message) || 'Unknown problem';
  }
}
