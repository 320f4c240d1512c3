import { WARDS } from '../../../catering/wards';
import { isRecord } from '../../../core/guards';
import { Hours, Order, SERVICES } from './order';

type Field = keyof Order | 'order';

export class Complaint extends Error {
  constructor(
    readonly field: Field,
    readonly found: unknown,
  ) {
    super(`Bad ${field}`);
  }
}

function refuse(field: Field, found: unknown): never {
  throw new Complaint(field, found);
}

export function parseOrder(data: unknown): Order {
  if (!isRecord(data)) refuse('order', data);
  const { ward, guests, service, hours, note } = data;

  return {
    ward:
      Object.values(WARDS).find(
        ({ id, name }) =>
          id === ward || name.en === ward || name.ja === ward,
      ) ?? refuse('ward', ward),
    guests: isWhole(guests, 1, 500) ? guests : refuse('guests', guests),
    service:
      SERVICES.find((known) => known === service) ??
      refuse('service', service),
    hours: parseHours(hours),
    note: parseNote(note),
  };
}

function parseHours(value: unknown): Hours {
  const items: unknown[] = Array.isArray(value) ? value : [];
  const [from, to] = items;
  return items.length === 2 &&
    isWhole(from, 0, 23) &&
    isWhole(to, from + 1, 24)
    ? [from, to]
    : refuse('hours', value);
}

function parseNote(value: unknown): string | undefined {
  // JSON has no undefined, so senders write null for "none".
  if (value === undefined || value === null) return undefined;
  return typeof value === 'string' ? value : refuse('note', value);
}

function isWhole(
  value: unknown,
  min: number,
  max: number,
): value is number {
  return (
    typeof value === 'number' &&
    Number.isInteger(value) &&
    value >= min &&
    value <= max
  );
}
