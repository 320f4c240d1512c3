// @answer written another way
function parse(text: string): object {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value ? value : {};
  } catch {
    return {};
  }
}

export const savedGuests = (text: string) => {
  const saved = parse(text);
  const guests = 'guests' in saved && typeof saved.guests === 'number' ? saved.guests : 0;
  return guests >= 1 && guests % 1 === 0 ? guests : 1;
};

export const savedWards = (text: string): readonly string[] => {
  const saved = parse(text);
  if (!('wards' in saved) || !Array.isArray(saved.wards)) return [];
  return saved.wards.filter((ward): ward is string => typeof ward === 'string');
};

// @answer written from the task alone
import { z } from 'zod';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export function savedGuests(text: string) {
  const saved = z.object({ guests: z.number().int().min(1) }).safeParse(parse(text));
  return saved.success ? saved.data.guests : 1;
}

export function savedWards(text: string) {
  const saved = z.object({ wards: z.array(z.unknown()) }).safeParse(parse(text));
  return saved.success ? saved.data.wards.filter((ward) => typeof ward === 'string') : [];
}
