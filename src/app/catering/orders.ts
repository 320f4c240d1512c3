import { Occasion } from './occasions';
import { Ward, WARDS } from './wards';

export interface Order {
  readonly id: number;
  readonly day: Date;
  readonly ward: Ward;
  readonly occasion: Occasion;
  readonly total: number;
}

function order(id: number, day: string, ward: Ward, occasion: Occasion, total: number): Order {
  return { id, day: new Date(day), ward, occasion, total };
}

export const ORDERS: readonly Order[] = [
  order(101, '2026-10-02', WARDS.minato, 'officeLunch', 28_800),
  order(102, '2026-10-17', WARDS.setagaya, 'childrensParty', 19_400),
  order(103, '2026-10-09', WARDS.chiyoda, 'seminar', 86_400),
  order(104, '2026-11-22', WARDS.shibuya, 'wedding', 412_000),
  order(105, '2026-11-03', WARDS.nerima, 'familyEvent', 33_600),
  order(106, '2026-11-14', WARDS.meguro, 'afternoonTea', 24_000),
  order(107, '2026-12-04', WARDS.koto, 'buffet', 127_000),
  order(108, '2026-12-24', WARDS.shinjuku, 'christmas', 98_500),
  order(109, '2026-12-10', WARDS.chuo, 'officeLunch', 9_800),
];
