export type Fee = {
  (guests: number): number;
  label: string;
};

export function staffing(guests: number): number {
  return Math.ceil(guests / 10) * 5000;
}
staffing.label = 'Staff';

export type Van = { ward: string };

export type VanClass = new (ward: string) => Van;

export function dispatch(Kind: VanClass, ward: string): Van {
  return new Kind(ward);
}
