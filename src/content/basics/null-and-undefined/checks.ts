import { avoids, check, equal, sameType, typesOnly } from '../../checking';
import { feeFor } from './solution';

check(
  {
    en: 'It takes a string or `null`, but not `undefined`',
    ja: '文字列か `null` を受け取り、`undefined` は受け付けません',
  },
  () => {
    sameType<Parameters<typeof feeFor>[0], string | null>();
  },
);

check({ en: 'The result is always a `number`', ja: '戻り値は常に `number` です' }, () => {
  typesOnly((ward: string | null) => {
    const fee: number = feeFor(ward);
    return fee;
  });
});

check(
  {
    en: 'Listed wards keep their fees, even 0',
    ja: '一覧にある区は、0 円も含めて元の料金のままです',
  },
  () => {
    equal(feeFor('Minato'), 300);
    equal(feeFor('Chiyoda'), 0);
  },
);

check({ en: 'Other wards pay 800', ja: 'それ以外の区は 800 円です' }, () => {
  equal(feeFor('Nerima'), 800);
  equal(feeFor('Adachi'), 800);
  equal(feeFor(''), 800);
});

check({ en: '`null` pays nothing', ja: '`null` なら料金はかかりません' }, () => {
  equal(feeFor(null), 0);
});

check({ en: 'No `!` assertion is left', ja: '非 null アサーション `!` は残っていません' }, () => {
  avoids('!');
});
