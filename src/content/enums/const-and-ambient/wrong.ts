// @answer makes an ordinary enum
export enum Tray {
  Small = 4,
  Large = 10,
  Party = 20,
}

export function trayFor(guests: number): Tray | undefined {
  const trays = [Tray.Small, Tray.Large, Tray.Party];
  return trays.find((tray) => guests <= tray);
}

// @answer passes over a tray that is just enough
export const enum Tray {
  Small = 4,
  Large = 10,
  Party = 20,
}

export function trayFor(guests: number): Tray | undefined {
  const trays = [Tray.Small, Tray.Large, Tray.Party];
  return trays.find((tray) => guests < tray);
}

// @answer falls back on the largest tray
export const enum Tray {
  Small = 4,
  Large = 10,
  Party = 20,
}

export function trayFor(guests: number): Tray | undefined {
  const trays = [Tray.Small, Tray.Large, Tray.Party];
  return trays.find((tray) => guests <= tray) ?? Tray.Party;
}

// @answer returns a plain number
export const enum Tray {
  Small = 4,
  Large = 10,
  Party = 20,
}

export function trayFor(guests: number): number | undefined {
  const trays = [Tray.Small, Tray.Large, Tray.Party];
  return trays.find((tray) => guests <= tray);
}
