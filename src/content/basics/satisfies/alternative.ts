const SERVICES = ['bento', 'buffet'] as const;

export type Service = (typeof SERVICES)[number];

export interface Plan {
  service: Service;
  guests: number | 'undecided';
  ward: string;
}

export const lunch = { ward: 'Minato', guests: 12, service: 'bento' } as const satisfies Plan;

export function toService(text: string) {
  const found = SERVICES.find((service) => service === text);
  if (!found) throw new RangeError(text);
  return found;
}

// @answer written from the task alone
export type Service = 'bento' | 'buffet';

export type Plan = {
  service: Service;
  guests: number | 'undecided';
  ward: string;
};

export const lunch = { service: 'bento' as const, guests: 12, ward: 'Minato' } satisfies Plan;

const SERVICES = ['bento', 'buffet'] as const;

export function toService(text: string) {
  const service = SERVICES.find((known) => known === text);
  if (!service) throw new RangeError(text);
  return service;
}
