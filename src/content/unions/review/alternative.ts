// @answer written another way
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

// @answer written from the task alone
export type Message =
  | { kind: 'add'; size: 'small' | 'large'; boxes: number }
  | { kind: 'fee'; yen: number | null }
  | { kind: 'clear' };

const PRICES = { small: 780, large: 1180 } as const;

export function readMessages(values: readonly unknown[]): readonly Message[] {
  const messages: Message[] = [];
  for (const value of values) {
    if (typeof value !== 'object' || value === null || !('kind' in value)) continue;
    if (value.kind === 'clear') messages.push({ kind: 'clear' });
    if (value.kind === 'fee' && 'yen' in value) {
      const { yen } = value;
      if (yen === null || typeof yen === 'number') messages.push({ kind: 'fee', yen });
    }
    if (value.kind === 'add' && 'size' in value && 'boxes' in value) {
      const { size, boxes } = value;
      if ((size === 'small' || size === 'large') && typeof boxes === 'number') {
        messages.push({ kind: 'add', size, boxes });
      }
    }
  }
  return messages;
}

export function total(messages: readonly Message[]) {
  let food = 0;
  let fee = 300;
  for (const message of messages) {
    if (message.kind === 'add') food += PRICES[message.size] * message.boxes;
    else if (message.kind === 'fee') fee = message.yen ?? 300;
    else food = 0;
  }
  return food + fee;
}
