export interface Source {
  load(): Promise<unknown[]>;
}

export async function groupsOf(
  source: Source,
  keyOf: (item: unknown) => unknown,
) {
  const groups = new Map<unknown, unknown[]>();
  return groups;
}
