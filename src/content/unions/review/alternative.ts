type Add = { readonly kind: 'add'; readonly size: 'small' | 'large'; readonly boxes: number };
type Fee = { readonly kind: 'fee'; readonly yen: number | null };
export type Message = Add | Fee | { readonly kind: 'clear' };

function read(value: unknown): Message | undefined {
  if (!value || typeof value !== 'object' || !('kind' in value)) return undefined;
  const { kind } = value;
  if (kind === 'clear') return { kind };
  if (kind === 'fee' && 'yen' in value) {
    const { yen } = value;
    if (yen === null || typeof yen === 'number') return { kind, yen };
  }
  if (kind === 'add' && 'size' in value && 'boxes' in value) {
    const { size, boxes } = value;
    if ((size === 'small' || size === 'large') && typeof boxes === 'number')
      return { kind, size, boxes };
  }
  return undefined;
}

export const readMessages = (values: readonly unknown[]): readonly Message[] =>
  values.map(read).filter((message) => message !== undefined);

export const total = (messages: readonly Message[]) =>
  messages
    .slice(messages.findLastIndex(({ kind }) => kind === 'clear') + 1)
    .filter((message) => message.kind === 'add')
    .reduce((sum, { size, boxes }) => sum + boxes * (size === 'small' ? 780 : 1180), 0) +
  (messages.findLast((message) => message.kind === 'fee')?.yen ?? 300);
