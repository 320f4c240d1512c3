import { Collection } from './collection';

describe('Collection', () => {
  const numbers = Collection.from([3, 1, 4, 1, 5]);

  it('filters, sorts and pages without changing the original', () => {
    expect(
      numbers
        .where((n) => n > 1)
        .sortedBy((a, b) => b - a)
        .page(1, 2).items,
    ).toEqual([5, 4]);
    expect(numbers.page(1, 5).items).toEqual([3, 1, 4, 1, 5]);
  });

  it('gives the nearest page, and one page when empty', () => {
    expect(numbers.page(9, 2)).toEqual({
      items: [5],
      number: 3,
      pageCount: 3,
      itemCount: 5,
    });
    expect(numbers.where(() => false).page(0, 2)).toEqual({
      items: [],
      number: 1,
      pageCount: 1,
      itemCount: 0,
    });
  });
});
