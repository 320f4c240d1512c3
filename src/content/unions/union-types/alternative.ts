interface Place {
  ward: string;
}
export interface Office extends Place {
  floor: number;
}
export interface Park extends Place {
  gate: string;
}

const PORTIONS = ['large', 'regular', 'small'] as const;

export type Portion = (typeof PORTIONS)[number];
export type Destination = Park | Office;

export const label = (portion: Portion, { ward }: Destination) => [portion, ward].join(' to ');

// @answer written from the task alone
export type Office = { ward: string; floor: number };
export type Park = { ward: string; gate: string };

const PORTIONS = ['small', 'regular', 'large'] as const;
export type Portion = (typeof PORTIONS)[number];
export type Destination = Readonly<Park | Office>;

export const label = (portion: Portion, { ward }: Destination) => `${portion} to ${ward}` as const;
