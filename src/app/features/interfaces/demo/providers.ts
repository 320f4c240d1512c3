import { Delivery, DeliveryProvider, Quote } from './delivery-provider';

/** A class that works from a formula. */
export class BicycleCourier implements DeliveryProvider {
  readonly maxBoxes = 20;
  readonly #rangeKm = 6;

  quote({ ward: { km } }: Delivery): Quote | undefined {
    if (km > this.#rangeKm) return undefined;
    return { yen: 400 + km * 120, minutes: 10 + km * 4 };
  }
}

/** A closure over a table of zones. */
export function createVan(): DeliveryProvider {
  const zones = [
    { upToKm: 5, yen: 2000, minutes: 40 },
    { upToKm: 10, yen: 2800, minutes: 55 },
    { upToKm: 20, yen: 3600, minutes: 75 },
  ];
  return {
    maxBoxes: 200,
    chilled: true,
    quote: ({ ward }) => zones.find((zone) => ward.km <= zone.upToKm),
  };
}

/** A plain object that never mentions the interface. */
export const taxi = {
  maxBoxes: 60,
  boxesPerCar: 30,
  quote({ ward, boxes }: Delivery): Quote {
    const cars = Math.ceil(boxes / this.boxesPerCar);
    return {
      yen: cars * (500 + ward.km * 400),
      minutes: 8 + ward.km * 3,
    };
  },
};

/** Close, but its method has another name. */
export const post = {
  maxBoxes: 10,
  chilled: true,
  estimate: (): Quote => ({ yen: 1100, minutes: 1440 }),
};

/** The right name with the wrong type. */
export const flyer = { quote: '¥980' };
