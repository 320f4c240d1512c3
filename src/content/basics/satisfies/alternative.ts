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
