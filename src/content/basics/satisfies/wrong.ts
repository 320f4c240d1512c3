// @answer annotates `lunch`, which widens its properties
export type Service = 'bento' | 'buffet';

export type Plan = {
  service: Service;
  guests: number | 'undecided';
  ward: string;
};

export const lunch: Plan = {
  service: 'bento',
  guests: 12,
  ward: 'Minato',
};

export function toService(text: string): Service {
  if (text === 'bento' || text === 'buffet') return text;
  throw new Error(`No such service: ${text}`);
}

// @answer loosens `Plan` to fit `lunch`
export type Service = 'bento' | 'buffet';

export type Plan = {
  service: Service;
  guests: number | 'undecided';
  ward?: string;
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

// @answer falls back on a default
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
  return 'bento';
}

// @answer keeps the assertion in `toService`
export type Service = 'bento' | 'buffet';
export type Plan = {
  service: Service;
  guests: number | 'undecided';
  ward: string;
};
export const lunch = { service: 'bento', guests: 12, ward: 'Minato' } as const satisfies Plan;
export function toService(text: string): Service {
  if (text === 'bento' || text === 'buffet') return text as Service;
  throw new Error(`Unknown service: ${text}`);
}
