export class Route {
  stops: string[];

  add(ward): void {
    this.stops.push(ward);
  }

  sign(prefix: string): string {
    const stop = this.stops.find((ward) => ward.startsWith(prefix));
    return stop.toUpperCase();
  }
}

export function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return error.message;
  }
}
