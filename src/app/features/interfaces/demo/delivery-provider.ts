import { Ward } from '../../../catering/wards';

export interface Delivery {
  readonly ward: Ward;
  readonly boxes: number;
}

export interface Quote {
  readonly yen: number;
  readonly minutes: number;
}

export interface DeliveryProvider {
  readonly maxBoxes: number;
  readonly chilled?: boolean;
  /** Undefined when the provider does not go that far. */
  quote(delivery: Delivery): Quote | undefined;
}

export function requestQuote(
  provider: DeliveryProvider,
  delivery: Delivery,
): Quote | 'tooMany' | 'tooFar' {
  if (delivery.boxes > provider.maxBoxes) return 'tooMany';
  return provider.quote(delivery) ?? 'tooFar';
}
