export type Service = 'bento' | 'buffet';

export type Plan = {
  service: Service;
  guests: number | 'undecided';
  ward: string;
};

export const lunch = {
  service: 'bento',
  guests: 12,
  ward: 'Minato',
} satisfies Plan;

export function toService(text: string): Service {
  if (text === 'bento' || text === 'buffet') return text;
  throw new Error(`No such service: ${text}`);
}
