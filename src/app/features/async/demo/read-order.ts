import { findJsonFault, JsonFault } from '../../../core/json-fault';
import { toHalfWidth } from '../../../core/text';
import { Order } from './order';
import { Complaint, parseOrder } from './parse-order';

export type Reading =
  | { readonly kind: 'empty' }
  | { readonly kind: 'syntax'; readonly fault: JsonFault }
  | { readonly kind: 'complaint'; readonly complaint: Complaint }
  | { readonly kind: 'order'; readonly order: Order };

export function readOrder(typed: string): Reading {
  if (!typed.trim()) return { kind: 'empty' };
  // Full-width digits are welcome, but strings stay as typed.
  const text = typed.replace(
    /("(?:\\.|[^"\\])*")|[^"]+/g,
    (part, quoted?: string) => quoted ?? toHalfWidth(part),
  );
  const fault = findJsonFault(text);
  if (fault) return { kind: 'syntax', fault };

  const data: unknown = JSON.parse(text);
  try {
    return { kind: 'order', order: parseOrder(data) };
  } catch (error) {
    if (!(error instanceof Complaint)) throw error;
    return { kind: 'complaint', complaint: error };
  }
}
