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
