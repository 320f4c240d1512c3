export const enum Tray {
  Small = 4,
  Large = 10,
  Party = 20,
}

export function trayFor(guests: number): Tray | undefined {
  const trays = [Tray.Small, Tray.Large, Tray.Party];
  return trays.find((tray) => guests <= tray);
}
