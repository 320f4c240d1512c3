import { formatType, stepsOf } from './message-steps';

describe('the steps of a message', () => {
  const quoted = (message: string) =>
    stepsOf(message).flatMap(({ parts }) => parts.filter((p) => p.isQuoted).map((p) => p.text));

  it('marks the innermost line of each branch as a cause', () => {
    const message = 'No overload.\n  First.\n    A.\n  Second.\n    B.\n      C.';
    expect(stepsOf(message).map(({ depth, isCause }) => [depth, isCause])).toEqual([
      [0, false],
      [1, false],
      [2, true],
      [1, false],
      [2, false],
      [3, true],
    ]);
    expect(stepsOf('One line.')[0]?.isCause).toBeFalse();
  });

  it('finds quoted types in both languages, past apostrophes', () => {
    expect(quoted(`It doesn't fit '"chef's"' or 'A', and isn't.`)).toEqual([`"chef's"`, 'A']);
    expect(quoted("型 'string' を型'number'に")).toEqual(['string', 'number']);
  });

  it('lays out a long object type, and leaves its strings alone', () => {
    expect(formatType('{ a: string; }')).toBe('{ a: string; }');
    expect(formatType('{ name: "a; { b }"; price: { yen: number; }; }[]')).toBe(
      '{\n  name: "a; { b }";\n  price: {\n    yen: number;\n  };\n}[]',
    );
  });
});
