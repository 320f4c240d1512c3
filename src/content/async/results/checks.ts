import { check, equal, sameObject, sameType, typesOnly } from '../../checking';
import { attempt, parseGuests, type Result } from './solution';

check(
  {
    en: 'A `Result` has a value or an error, according to `ok`',
    ja: '`Result` は、`ok` に応じて値かエラーを持ちます',
  },
  () => {
    sameType<Result<number, string>, { ok: true; value: number } | { ok: false; error: string }>();
    sameType<Result<string, 404>, { ok: true; value: string } | { ok: false; error: 404 }>();
  },
);

check(
  {
    en: '`parseGuests` reads a number of 5 or more',
    ja: '`parseGuests` は 5 以上の数を読み取ります',
  },
  () => {
    equal(parseGuests('5'), { ok: true, value: 5 });
    equal(parseGuests('120'), { ok: true, value: 120 });
  },
);

check(
  { en: '`parseGuests` says why it failed', ja: '`parseGuests` は失敗の理由を返します' },
  () => {
    for (const text of ['', 'ten', '12 guests', ' 12', '-8', '7.5', '1e3'])
      equal(parseGuests(text), { ok: false, error: 'not-a-number' });
    for (const text of ['4', '0']) equal(parseGuests(text), { ok: false, error: 'too-few' });
  },
);

check(
  {
    en: 'The type of `parseGuests` names both errors',
    ja: '`parseGuests` の型に 2 つのエラーが現れます',
  },
  () => {
    typesOnly(() => {
      const guests = parseGuests('12');
      if (guests.ok) sameType<typeof guests.value, number>();
      else sameType<typeof guests.error, 'not-a-number' | 'too-few'>();
    });
  },
);

check(
  {
    en: '`attempt` gives the value, and keeps its type',
    ja: '`attempt` は型を保ったまま値を返します',
  },
  async () => {
    const result = await attempt(async () => ['Soba']);
    equal(result, { ok: true, value: ['Soba'] });
    if (result.ok) sameType<typeof result.value, string[]>();
    else sameType<typeof result.error, unknown>();
  },
);

check(
  {
    en: '`attempt` turns a rejection or a throw into an error',
    ja: '`attempt` は、拒否も例外もエラーとして返します',
  },
  async () => {
    equal(await attempt(() => Promise.reject('Busy')), { ok: false, error: 'Busy' });
    const offline = new Error('Offline');
    const result = await attempt((): Promise<number> => {
      throw offline;
    });
    equal(result.ok, false);
    if (!result.ok) sameObject(result.error, offline);
  },
);
