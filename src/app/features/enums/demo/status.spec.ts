import { move, Status } from './status';

describe('move', () => {
  it('makes a legal move and ignores an illegal one', () => {
    expect(move(Status.Received, Status.Cooking)).toBe(Status.Cooking);
    expect(move(Status.Received, Status.Delivered)).toBe(
      Status.Received,
    );
    expect(move(Status.Delivered, Status.Cancelled)).toBe(
      Status.Delivered,
    );
  });
});
