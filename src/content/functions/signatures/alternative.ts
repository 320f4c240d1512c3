export type Fee = ((guests: number) => number) & { readonly label: string };

export const staffing: Fee = Object.assign((guests: number) => 5000 * Math.ceil(guests / 10), {
  label: 'Staff',
});

export interface Van {
  ward: string;
}

export interface VanClass {
  new (destination: string): Van;
}

export const dispatch = (Kind: VanClass, ward: string) => new Kind(ward);

// @answer written from the task alone
export type Fee = ((guests: number) => number) & { readonly label: string };

export const staffing = Object.assign((guests: number) => Math.ceil(guests / 10) * 5000, {
  label: 'Staff',
} as const);

export type Van = { readonly ward: string };

export interface VanClass {
  new (ward: string): Van;
}

export const dispatch = (Kind: VanClass, ward: string) => new Kind(ward);
