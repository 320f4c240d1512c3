import { check, equal, sameType, typesOnly } from '../../checking';
import { watchVisibility } from './solution';

type MinimalPage = Pick<Document, 'visibilityState' | 'addEventListener' | 'removeEventListener'>;

class FakePage extends EventTarget {
  constructor(public visibilityState: DocumentVisibilityState) {
    super();
  }

  become(state: DocumentVisibilityState): void {
    this.visibilityState = state;
    this.dispatchEvent(new Event('visibilitychange'));
  }
}

check(
  {
    en: '`page` needs the three members and no more',
    ja: '`page` は 3 つのメンバーだけを要求します',
  },
  () => {
    typesOnly((page: MinimalPage) => {
      watchVisibility(page, (visible) => sameType<typeof visible, boolean>());
      watchVisibility(document, console.log);
      // @ts-expect-error
      watchVisibility(new EventTarget(), console.log);
    });
  },
);

check({ en: 'It reports the current state at once', ja: '現在の状態をすぐに通知します' }, () => {
  const reports: boolean[] = [];
  watchVisibility(new FakePage('visible'), (visible) => reports.push(visible));
  watchVisibility(new FakePage('hidden'), (visible) => reports.push(visible));
  equal(reports, [true, false]);
});

check({ en: 'It reports after every event', ja: 'イベントのたびに通知します' }, () => {
  const page = new FakePage('visible');
  const reports: boolean[] = [];
  watchVisibility(page, (visible) => reports.push(visible));
  page.become('hidden');
  page.become('visible');
  page.become('visible');
  equal(reports, [true, false, true, true]);
});

check(
  { en: 'The returned function stops the reports', ja: '戻り値の関数を呼ぶと通知が止まります' },
  () => {
    const page = new FakePage('visible');
    const reports: boolean[] = [];
    const stop = watchVisibility(page, (visible) => reports.push(visible));
    page.become('hidden');
    stop();
    page.become('visible');
    equal(reports, [true, false]);
  },
);

check(
  {
    en: 'Stopping one watcher leaves another running',
    ja: '1 つの監視を止めても、ほかの監視は続きます',
  },
  () => {
    const page = new FakePage('visible');
    const reports: boolean[] = [];
    const stopOther = watchVisibility(page, () => {});
    watchVisibility(page, (visible) => reports.push(visible));
    stopOther();
    page.become('hidden');
    equal(reports, [true, false]);
  },
);
