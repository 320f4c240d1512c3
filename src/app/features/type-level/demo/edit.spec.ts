import { FORM, SOBA } from './dish';
import { readEdit } from './edit';

describe('readEdit', () => {
  it('patches only what changed, and names what is invalid', () => {
    const edit: unknown = readEdit(FORM, SOBA, {
      name: ' ',
      price: '９５０',
      spicy: 'false',
    });
    expect(edit).toEqual({
      patch: { price: 950 },
      invalid: ['name'],
      events: [{ type: 'priceChanged', from: 900, to: 950 }],
    });
  });
});
