import { WARDS } from '../../../catering/wards';
import { requestQuote } from './delivery-provider';
import { isProvider } from './members';
import {
  BicycleCourier,
  createVan,
  flyer,
  post,
  taxi,
} from './providers';

describe('delivery providers', () => {
  it('are recognised by shape', () => {
    expect(
      [new BicycleCourier(), createVan(), taxi, post, flyer].map(
        isProvider,
      ),
    ).toEqual([true, true, true, false, false]);
  });

  it('refuse too many boxes, or too far a ward', () => {
    expect(
      requestQuote(new BicycleCourier(), {
        ward: WARDS.chuo,
        boxes: 21,
      }),
    ).toBe('tooMany');
    expect(
      requestQuote(new BicycleCourier(), {
        ward: WARDS.kita,
        boxes: 20,
      }),
    ).toBe('tooFar');
  });

  it('send a second taxi for the 31st box', () => {
    expect(
      [30, 31].map(
        (boxes) => taxi.quote({ ward: WARDS.chiyoda, boxes }).yen,
      ),
    ).toEqual([900, 1800]);
  });
});
