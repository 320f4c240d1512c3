type Family = { adults: number; children: number };
type Party = number | string[] | Family | null;

export function headcount(party: Party): number {
  if (party === null) return 10;
  if (typeof party === 'number') return party;
  if (Array.isArray(party)) return party.length;
  return party.adults + party.children;
}
