// @answer takes 0 for null
type Family = { adults: number; children: number };
type Party = number | string[] | Family | null;

export function headcount(party: Party): number {
  if (!party) return 10;
  if (typeof party === 'number') return party;
  if (Array.isArray(party)) return party.length;
  return party.adults + party.children;
}

// @answer takes an empty list for null
type Family = { adults: number; children: number };
type Party = number | string[] | Family | null;

export function headcount(party: Party): number {
  if (party === null) return 10;
  if (typeof party === 'number') return party;
  if (Array.isArray(party)) return party.length || 10;
  return party.adults + party.children;
}

// @answer changes `Party`
type Family = { adults: number; children: number };
type Party = number | string[] | Family | null | undefined;

export function headcount(party: Party): number {
  if (party == null) return 10;
  if (typeof party === 'number') return party;
  if (Array.isArray(party)) return party.length;
  return party.adults + party.children;
}

// @answer tells a family by truthy adults
type Family = { adults: number; children: number };
type Party = number | string[] | Family | null;

export function headcount(party: Party): number {
  if (party === null) return 10;
  if (typeof party === 'number') return party;
  const family = party as Family;
  return family.adults ? family.adults + family.children : (party as string[]).length;
}
