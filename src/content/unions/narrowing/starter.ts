type Family = { adults: number; children: number };
type Party = number | string[] | Family | null;

export function headcount(party: Party) {
  return party || 10;
}
