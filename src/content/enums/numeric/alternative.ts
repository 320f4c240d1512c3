export enum Spice {
  Fiery = 9,
  Hot = 3,
  Medium = 2,
  Mild = 1,
}

export const spiceName = (code: number) => {
  for (const [name, value] of Object.entries(Spice)) if (value === code) return name;
  return 'Unknown';
};

// @answer written from the task alone
export enum Spice {
  Mild = 1,
  Medium = 2,
  Hot = 3,
  Fiery = 9,
}

export const spiceName = (code: number) =>
  code in Spice ? (Spice[code] as keyof typeof Spice) : 'Unknown';
