type Family = { adults: number; children: number };
type Party = number | string[] | Family | null;

export const headcount = (party: Party) => {
  const known = party ?? 10;
  if (typeof known !== 'object') return known;
  return 'adults' in known ? known.adults + known.children : known.length;
};
