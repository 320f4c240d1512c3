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
