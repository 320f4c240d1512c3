import { readOrder } from './read-order';

const GOOD = { ward: 'ota', guests: 2, service: 'tea', hours: [9, 10] };

describe('readOrder', () => {
  it('takes full-width digits, and leaves strings alone', () => {
    const reading = readOrder(
      JSON.stringify({ ...GOOD, note: '３階' }).replace('2', '１２'),
    );
    expect(
      reading.kind === 'order' && [
        reading.order.guests,
        reading.order.note,
      ],
    ).toEqual([12, '３階']);
  });

  it('knows a ward by its id or either name', () => {
    for (const ward of ['minato', 'Minato', '港区']) {
      const reading = readOrder(JSON.stringify({ ...GOOD, ward }));
      expect(reading.kind === 'order' && reading.order.ward.id).toBe(
        'minato',
      );
    }
  });

  for (const [field, value] of [
    ['ward', 'constructor'],
    ['guests', '12'],
    ['guests', 1.5],
    ['service', undefined],
    ['hours', [10, 9]],
    ['hours', [9, 10, 11]],
    ['note', 7],
  ] as const) {
    it(`names ${field} when it is ${JSON.stringify(value)}`, () => {
      const reading = readOrder(
        JSON.stringify({ ...GOOD, [field]: value }),
      );
      expect(
        reading.kind === 'complaint' && reading.complaint.field,
      ).toBe(field);
    });
  }

  it('places a syntax error, and survives deep nesting', () => {
    expect(readOrder('{\n "a": 1\n "b": 2 }')).toEqual({
      kind: 'syntax',
      fault: { cause: 'comma', line: 3, column: 2 },
    });
    expect(readOrder('['.repeat(100_000))).toEqual({
      kind: 'syntax',
      fault: { cause: 'depth', line: 1, column: 51 },
    });
  });
});
