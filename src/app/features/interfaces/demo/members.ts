import { DeliveryProvider } from './delivery-provider';

export type Member = keyof DeliveryProvider;
export type MemberStatus =
  'present' | 'omitted' | 'missing' | 'wrongType';

// Interfaces are erased, so a run-time check needs its own list.
// Add a member to the interface and this stops compiling.
const EXPECTED: Record<Member, { type: string; optional?: true }> = {
  maxBoxes: { type: 'number' },
  chilled: { type: 'boolean', optional: true },
  quote: { type: 'function' },
};

export const MEMBERS = Object.keys(EXPECTED) as Member[];

export function findMember(
  candidate: object,
  member: Member,
): MemberStatus {
  const { type, optional } = EXPECTED[member];
  const value: unknown = Reflect.get(candidate, member);
  if (value === undefined) return optional ? 'omitted' : 'missing';
  return typeof value === type ? 'present' : 'wrongType';
}

export function fits(status: MemberStatus): boolean {
  return status === 'present' || status === 'omitted';
}

export function isProvider(
  candidate: object,
): candidate is DeliveryProvider {
  return MEMBERS.every((member) => fits(findMember(candidate, member)));
}
