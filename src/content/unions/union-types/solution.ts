export type Office = { ward: string; floor: number };
export type Park = { ward: string; gate: string };

export type Portion = 'small' | 'regular' | 'large';
export type Destination = Office | Park;

export function label(portion: Portion, to: Destination): string {
  return `${portion} to ${to.ward}`;
}
