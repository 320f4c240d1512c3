export type Service = 'bento' | 'buffet' | 'tea';

export function price(service: Service, guests: number): number {
  switch (service) {
    case 'bento':
      return guests * 1200;
    case 'buffet':
      return 15000 + guests * 2800;
    case 'tea':
      return Math.ceil(guests / 4) * 6000;
  }
}
