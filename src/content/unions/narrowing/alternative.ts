type Family = { adults: number; children: number };
type Party = number | string[] | Family | null;

export const headcount = (party: Party) => {
  const known = party ?? 10;
  if (typeof known !== 'object') return known;
  return 'adults' in known ? known.adults + known.children : known.length;
};

// @answer written from the task alone
type Family = { adults: number; children: number };
type Party = number | string[] | Family | null;

export const headcount = (party: Party) => {
  if (party === null) return 10;
  if (party instanceof Array) return party.length;
  return typeof party === 'object' ? party.adults + party.children : party;
};
