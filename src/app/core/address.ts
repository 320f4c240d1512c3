export interface AddressParts {
  readonly query: Readonly<Record<string, string>>;
  readonly fragment: string;
}

export function formatAddress(base: string, { query, fragment }: AddressParts): string {
  const search = new URLSearchParams(query).toString();
  return `${base}${search && `?${search}`}${fragment && `#${fragment}`}`;
}
