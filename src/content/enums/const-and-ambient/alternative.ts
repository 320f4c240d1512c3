export declare const enum Tray {
  Small = 4,
  Large = 10,
  Party = Large * 2,
}

export const trayFor = (guests: number) => {
  if (guests > Tray.Party) return undefined;
  if (guests > Tray.Large) return Tray.Party;
  return guests > Tray.Small ? Tray.Large : Tray.Small;
};

// @answer written from the task alone
export const enum Tray {
  Party = 20,
  Large = 10,
  Small = 4,
}

export const trayFor = (guests: number): undefined | Tray =>
  [Tray.Party, Tray.Large, Tray.Small].findLast((tray) => tray >= guests);
