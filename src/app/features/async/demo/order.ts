import { Ward } from '../../../catering/wards';

export const SERVICES = ['bento', 'buffet', 'tea'] as const;

export type Service = (typeof SERVICES)[number];

export type Hours = readonly [from: number, to: number];

export interface Order {
  readonly ward: Ward;
  readonly guests: number;
  readonly service: Service;
  readonly hours: Hours;
  readonly note?: string;
}

const YEN_PER_GUEST = {
  bento: 1200,
  buffet: 2800,
  tea: 1500,
} satisfies Record<Service, number>;

export function total(order: Order): number {
  return order.guests * YEN_PER_GUEST[order.service];
}
