export type Fee = { label: string };

export function staffing(guests: number): number {
  return Math.ceil(guests / 10) * 5000;
}

export type Van = { ward: string };

export type VanClass = unknown;

export function dispatch(Kind: VanClass, ward: string): Van {
  return { ward };
}
