import { coupon, delivery, percentOff, run, tax } from './steps';

describe('price steps', () => {
  it('give different totals in a different order', () => {
    expect(run(10_500, percentOff(10), delivery(800), tax)).toEqual([
      9450, 10_250, 11_070,
    ]);
    expect(run(10_500, delivery(800), percentOff(10), tax)).toEqual([
      10_500, 9450, 10_206,
    ]);
  });

  it('never go below zero', () => {
    expect(run(300, coupon(500))).toEqual([0]);
  });
});
