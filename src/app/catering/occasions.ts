export const OCCASIONS = [
  'buffet',
  'officeLunch',
  'familyEvent',
  'seminar',
  'afternoonTea',
  'christmas',
  'childrensParty',
  'wedding',
] as const;

export type Occasion = (typeof OCCASIONS)[number];
