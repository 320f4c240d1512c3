import { check, equal, rejects, sameType, uses } from '../../checking';
import { inScope, openScope, wait } from './solution';

const after = (ms: number, text: string) => new Promise((resolve) => setTimeout(resolve, ms, text));

check(
  { en: '`wait` is fulfilled after the time', ja: '`wait` は指定した時間のあとに成功します' },
  async () => {
    const sooner = after(10, 'still waiting');
    const waiting = wait(30, new AbortController().signal);
    sameType<typeof waiting, Promise<void>>();
    equal(await Promise.race([sooner, waiting]), 'still waiting');
    equal(
      await Promise.race([waiting.then(() => 'finished'), after(200, 'still waiting')]),
      'finished',
    );
  },
);

check(
  {
    en: '`wait` rejects with the reason as soon as it is aborted',
    ja: '中断されると、`wait` はすぐにその理由で拒否されます',
  },
  async () => {
    const controller = new AbortController();
    const late = after(0, 'still waiting');
    const outcome = wait(30, controller.signal).catch((reason: unknown) => reason);
    controller.abort('Withdrawn');
    equal(await Promise.race([outcome, late]), 'Withdrawn');
  },
);

check(
  {
    en: '`wait` rejects at once if the signal was already aborted',
    ja: '中断済みのシグナルなら、`wait` はすぐに拒否されます',
  },
  async () => {
    const late = after(0, 'still waiting');
    const outcome = wait(30, AbortSignal.abort('Closed')).catch((reason: unknown) => reason);
    equal(await Promise.race([outcome, late]), 'Closed');
  },
);

check(
  {
    en: 'Disposing of a scope aborts its own signal',
    ja: 'スコープを破棄すると、そのシグナルだけが中断されます',
  },
  () => {
    const first = openScope();
    const second = openScope();
    equal(first.signal.aborted, false);
    first[Symbol.dispose]();
    equal(first.signal.aborted, true);
    equal(second.signal.aborted, false);
  },
);

check(
  {
    en: '`inScope` has a `using`, and gives the value with its type',
    ja: '`inScope` は `using` を使い、型を保って値を返します',
  },
  async () => {
    uses('inScope', 'using');
    const dishes = await inScope(async () => ['Soba']);
    sameType<typeof dishes, string[]>();
    equal(dishes, ['Soba']);
  },
);

check(
  {
    en: 'The signal is aborted after the job, and not before',
    ja: 'シグナルは、処理が終わってから中断されます',
  },
  async () => {
    const seen = await inScope(async (signal) => {
      await after(0, 'cooked');
      return { signal, abortedDuringJob: signal.aborted };
    });
    equal(seen.abortedDuringJob, false);
    equal(seen.signal.aborted, true);
  },
);

check(
  {
    en: 'A failure is passed on, and aborts the signal too',
    ja: '失敗はそのまま伝わり、シグナルも中断されます',
  },
  async () => {
    const signals: AbortSignal[] = [];
    const job = async (signal: AbortSignal) => {
      signals.push(signal);
      throw new RangeError('Too many');
    };
    await rejects(() => inScope(job), RangeError);
    equal(signals[0]?.aborted, true);
  },
);
