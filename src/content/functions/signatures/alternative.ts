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
