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
    return error instanceof Error ? error.message : 'Unknown problem';
  }
}
