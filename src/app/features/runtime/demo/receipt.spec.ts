import { Receipt, TAMPERING } from './receipt';

describe('Receipt', () => {
  it('lets only the count of returned boxes change', () => {
    const receipt = new Receipt(101, new Blob(['x']));
    expect(
      Object.values(TAMPERING).map((attempt) => attempt(receipt)),
    ).toEqual([true, false, false, false]);
    expect([...receipt.toFormData().values()].slice(0, 2)).toEqual([
      '101',
      '1',
    ]);
  });
});
