// @answer lets any string be a portion
export type Office = { ward: string; floor: number };
export type Park = { ward: string; gate: string };

export type Portion = 'small' | 'regular' | 'large' | string;
export type Destination = Office | Park;

export function label(portion: Portion, to: Destination): string {
  return `${portion} to ${to.ward}`;
}

// @answer needs an office and a park at once
export type Office = { ward: string; floor: number };
export type Park = { ward: string; gate: string };

export type Portion = 'small' | 'regular' | 'large';
export type Destination = Office & Park;

export function label(portion: Portion, to: Destination): string {
  return `${portion} to ${to.ward}`;
}

// @answer names the gate of a park
export type Office = { ward: string; floor: number };
export type Park = { ward: string; gate: string };

export type Portion = 'small' | 'regular' | 'large';
export type Destination = Office | Park;

export function label(portion: Portion, to: Destination): string {
  return `${portion} to ${'gate' in to ? to.gate : to.ward}`;
}
