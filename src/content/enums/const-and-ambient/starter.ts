export declare enum Paper {
  Narrow = 58,
  Wide = 80,
}

export const enum Tray {
  Small = 4,
  Large = 10,
}

export function paperFor(itemised: boolean): Paper {
  return itemised ? Paper.Wide : Paper.Narrow;
}

export function allTrays(): Tray[] {
  return [];
}

export function trayFor(guests: number): Tray | undefined {
  return Tray.Large;
}
