// @answer inlines Paper, which still leaves no object
export const enum Paper {
  Narrow = 58,
  Wide = 80,
}

export enum Tray {
  Small = 4,
  Large = 10,
  Party = 20,
}

export function paperFor(itemised: boolean): Paper {
  return itemised ? Paper.Wide : Paper.Narrow;
}

export function allTrays(): Tray[] {
  return Object.values(Tray)
    .filter((value) => typeof value === 'number')
    .sort((a, b) => a - b);
}

export function trayFor(guests: number): Tray | undefined {
  return allTrays().find((tray) => guests <= tray);
}

// @answer sorts the numbers as text
export enum Paper {
  Narrow = 58,
  Wide = 80,
}

export enum Tray {
  Small = 4,
  Large = 10,
  Party = 20,
}

export function paperFor(itemised: boolean): Paper {
  return itemised ? Paper.Wide : Paper.Narrow;
}

export function allTrays(): Tray[] {
  return Object.values(Tray)
    .filter((value) => typeof value === 'number')
    .sort();
}

export function trayFor(guests: number): Tray | undefined {
  return allTrays().find((tray) => guests <= tray);
}

// @answer passes over a tray that is exactly enough
export enum Paper {
  Narrow = 58,
  Wide = 80,
}

export enum Tray {
  Small = 4,
  Large = 10,
  Party = 20,
}

export function paperFor(itemised: boolean): Paper {
  return itemised ? Paper.Wide : Paper.Narrow;
}

export function allTrays(): Tray[] {
  return Object.values(Tray)
    .filter((value) => typeof value === 'number')
    .sort((a, b) => a - b);
}

export function trayFor(guests: number): Tray | undefined {
  return allTrays().find((tray) => guests < tray);
}
