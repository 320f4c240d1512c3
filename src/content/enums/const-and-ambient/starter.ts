export declare enum Tray {
  Small = 4,
  Large = 10,
}

export function trayFor(guests: number): Tray | undefined {
  return guests <= Tray.Small ? Tray.Small : Tray.Large;
}
