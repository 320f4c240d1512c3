// @answer makes the label optional
export type Fee = {
  (guests: number): number;
  label?: string;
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

// @answer writes a call signature for the class
export type Fee = {
  (guests: number): number;
  label: string;
};

export function staffing(guests: number): number {
  return Math.ceil(guests / 10) * 5000;
}
staffing.label = 'Staff';

export type Van = { ward: string };

export type VanClass = (ward: string) => Van;

export function dispatch(Kind: VanClass, ward: string): Van {
  return Kind(ward);
}

// @answer returns a plain copy of the instance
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
  return { ...new Kind(ward) };
}

// @answer never gives `staffing` its label
export type Fee = {
  (guests: number): number;
  label: string;
};

export function staffing(guests: number): number {
  return Math.ceil(guests / 10) * 5000;
}

export type Van = { ward: string };

export type VanClass = new (ward: string) => Van;

export function dispatch(Kind: VanClass, ward: string): Van {
  return new Kind(ward);
}
