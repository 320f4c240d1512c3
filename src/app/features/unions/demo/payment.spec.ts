import { isValid } from './payment';

describe('isValid', () => {
  it('judges each kind of payment by its own fields', () => {
    expect(
      [999, 1000, NaN].map((tendered) =>
        isValid({ method: 'cash', tendered }, 1000),
      ),
    ).toEqual([false, true, false]);
    expect(
      ['12345', '123456'].map((code) =>
        isValid({ method: 'voucher', code }, 1000),
      ),
    ).toEqual([false, true]);
    expect(
      ['　', 'Kata'].map((company) =>
        isValid({ method: 'invoice', company, days: 30 }, 1000),
      ),
    ).toEqual([false, true]);
  });
});
