// @answer lists the trays by hand
export enum Paper {
  Narrow = 58,
  Wide = 80,
}

export enum Tray {
  Party = 20,
  Large = 10,
  Small = 4,
}

export function paperFor(itemised: boolean): Paper {
  return itemised ? Paper.Wide : Paper.Narrow;
}

export const allTrays = (): Tray[] => [Tray.Small, Tray.Large, Tray.Party];

export function trayFor(guests: number): Tray | undefined {
  for (const tray of allTrays()) if (tray >= guests) return tray;
  return undefined;
}

// @answer written from the task alone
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
  return [Tray.Small, Tray.Large, Tray.Party];
}

export function trayFor(guests: number): Tray | undefined {
  for (const tray of allTrays()) if (guests <= tray) return tray;
}
