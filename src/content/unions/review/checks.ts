import { avoids, check, equal, sameType, typesOnly } from '../../checking';
import { type Message, readMessages, total } from './solution';

check(
  { en: '`Message` allows the three sorts', ja: '`Message` は 3 種類のメッセージを許します' },
  () => {
    sameType<Message['kind'], 'add' | 'fee' | 'clear'>();
    typesOnly((message: Message, size: 'small' | 'large', boxes: number, yen: number | null) => {
      const messages: Message[] = [
        { kind: 'add', size, boxes },
        { kind: 'fee', yen },
        { kind: 'clear' },
      ];
    });
  },
);

check(
  {
    en: 'A missing, wrong or misplaced property is refused',
    ja: 'プロパティの不足、間違い、混入はエラーになります',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      const noBoxes: Message = { kind: 'add', size: 'small' };
      // @ts-expect-error
      const noSize: Message = { kind: 'add', boxes: 2 };
      // @ts-expect-error
      const huge: Message = { kind: 'add', size: 'huge', boxes: 2 };
      // @ts-expect-error
      const textBoxes: Message = { kind: 'add', size: 'small', boxes: '2' };
      // @ts-expect-error
      const noYen: Message = { kind: 'fee' };
      // @ts-expect-error
      const text: Message = { kind: 'fee', yen: '300' };
      // @ts-expect-error
      const mixed: Message = { kind: 'clear', yen: 300 };
      // @ts-expect-error
      const feeWithBoxes: Message = { kind: 'fee', yen: 300, boxes: 2 };
      // @ts-expect-error
      const addWithYen: Message = { kind: 'add', size: 'small', boxes: 2, yen: 300 };
    });
  },
);

check(
  {
    en: '`readMessages` keeps the valid messages, in order',
    ja: '`readMessages` は、正しいメッセージを元の順序で返します',
  },
  () => {
    const valid = [
      { kind: 'fee', yen: 0 },
      { kind: 'add', size: 'small', boxes: 0 },
      { kind: 'clear' },
      { kind: 'add', size: 'large', boxes: 2 },
      { kind: 'fee', yen: null },
      { kind: 'add', size: 'small', boxes: -1.5 },
      { kind: 'fee', yen: -100 },
    ];
    equal(readMessages(['hello', ...valid, 7]), valid);
    equal(readMessages([{ kind: 'clear', sent: 'noon' }]).length, 1);
  },
);

check(
  {
    en: '`readMessages` skips anything else',
    ja: '`readMessages` は、それ以外の値を読み飛ばします',
  },
  () => {
    for (const value of [
      null,
      undefined,
      'clear',
      7,
      [],
      {},
      { kind: 'tip', yen: 100 },
      { kind: 'fee' },
      { kind: 'fee', yen: '300' },
      { kind: 'fee', yen: undefined },
      { kind: 'add', size: 'small' },
      { kind: 'add', boxes: 2 },
      { kind: 'add', size: 'huge', boxes: 2 },
      { kind: 'add', size: 'large', boxes: '2' },
    ]) {
      equal(readMessages([value]), []);
    }
  },
);

check(
  {
    en: "`total` prices the boxes added since the last `'clear'`",
    ja: "`total` は、最後の `'clear'` よりあとに追加した箱を計算します",
  },
  () => {
    const small: Message = { kind: 'add', size: 'small', boxes: 2 };
    const large: Message = { kind: 'add', size: 'large', boxes: 3 };
    equal(total([small, large]), 5400);
    equal(total([small, small]), 3420);
    equal(total([large, { kind: 'clear' }, small]), 1860);
    equal(total([large, { kind: 'clear' }, large, { kind: 'clear' }, small]), 1860);
  },
);

check(
  {
    en: "The last `'fee'` decides the fee, and the usual one is 300",
    ja: "配達料は最後の `'fee'` で決まり、通常は 300 円です",
  },
  () => {
    equal(total([]), 300);
    equal(
      total([
        { kind: 'fee', yen: 500 },
        { kind: 'fee', yen: 0 },
      ]),
      0,
    );
    equal(
      total([
        { kind: 'fee', yen: 500 },
        { kind: 'fee', yen: null },
      ]),
      300,
    );
    equal(total([{ kind: 'fee', yen: 500 }, { kind: 'clear' }]), 500);
    equal(
      total([
        { kind: 'add', size: 'small', boxes: 1 },
        { kind: 'fee', yen: 500 },
      ]),
      1280,
    );
  },
);

check(
  {
    en: 'Both accept a list that must not be changed, and `total` takes only messages',
    ja: 'どちらにも変更禁止のリストを渡せて、`total` はメッセージだけを受け取ります',
  },
  () => {
    typesOnly((values: readonly unknown[], messages: readonly Message[]) => {
      readMessages(values) satisfies readonly Message[];
      total(messages) satisfies number;
      // @ts-expect-error
      total(values);
    });
  },
);

check(
  {
    en: 'The compiler is not overruled with `as` or `!`',
    ja: '`as` や `!` でコンパイラーを黙らせていません',
  },
  () => {
    avoids('as');
    avoids('!');
  },
);
