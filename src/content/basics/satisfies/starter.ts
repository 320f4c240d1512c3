export type Service = 'bento' | 'buffet';

export type Plan = {
  service: Service;
  guests: number | 'undecided';
  ward: string;
};

export const lunch = { service: 'bento', guests: 12 } as Plan;

export function toService(text: string): Service {
  return text as Service;
}
