import { check, equal, typesOnly } from '../../checking';
import { Notice, Reminder } from './solution';

check(
  { en: 'A bare `Notice` cannot be created', ja: '`Notice` は直接インスタンス化できません' },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      new Notice('Sales');
    });
  },
);

check(
  {
    en: 'A subclass must have `subject` and `body`',
    ja: 'サブクラスには `subject` と `body` の両方が必要です',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      class WithoutBody extends Notice {
        override readonly subject = 'Thanks';
      }
      // @ts-expect-error
      class WithoutSubject extends Notice {
        override body() {
          return 'See you again';
        }
      }
      return [WithoutBody, WithoutSubject];
    });
  },
);

check(
  { en: '`subject` and `body` are public', ja: '`subject` と `body` は `public` のままです' },
  () => {
    typesOnly((notice: Notice) => {
      notice.subject satisfies string;
      notice.body() satisfies string;
    });
  },
);

check(
  {
    en: 'A complete subclass inherits `render`',
    ja: '両方を実装したサブクラスは `render` を使えます',
  },
  () => {
    class Thanks extends Notice {
      override readonly subject = 'Thanks';
      override body() {
        return 'See you again';
      }
    }
    equal(new Thanks('Legal').render(), '[Thanks] Legal: See you again');
  },
);

check({ en: '`Reminder` renders its message', ja: '`Reminder` は指定の文面を返します' }, () => {
  equal(new Reminder('Sales').render(), '[Tomorrow] Sales: Lunch arrives at noon');
  equal(new Reminder('Legal').render(), '[Tomorrow] Legal: Lunch arrives at noon');
});
