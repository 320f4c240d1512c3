export type Office = { ward: string; floor: number };
export type Park = { ward: string; gate: string };

export type Portion = string;
export type Destination = {
  ward?: string;
  floor?: number;
  gate?: string;
};

export function label(portion: Portion, to: Destination): string {
  return portion;
}
