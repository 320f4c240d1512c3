import { check, equal, sameType, typesOnly } from '../../checking';
import { photoNames, toUpload } from './solution';

const photo = (name: string, bytes = 10): File => new File([new Uint8Array(bytes)], name);

function outcome(action: () => unknown): unknown {
  try {
    action();
    return 'no error';
  } catch (error) {
    return error instanceof RangeError ? 'RangeError' : error;
  }
}

const entries = (form: FormData): string[] =>
  [...form].map(([field, value]) => `${field}: ${typeof value === 'string' ? value : value.name}`);

check(
  {
    en: '`orderId` comes first, then each file as `photos`',
    ja: '`orderId` のあとに、各ファイルが `photos` として続きます',
  },
  () => {
    const form = toUpload(104, [photo('door.jpg'), photo('box.jpg')]);
    equal(entries(form), ['orderId: 104', 'photos: door.jpg', 'photos: box.jpg']);
    equal(form.get('photos') instanceof File, true);
    equal(entries(toUpload(7, [])), ['orderId: 7']);
    typesOnly(() => {
      // @ts-expect-error
      toUpload(104, ['door.jpg']);
    });
  },
);

check(
  {
    en: 'Three photos are allowed, and four throw a `RangeError`',
    ja: '写真は 3 枚まで送れ、4 枚では `RangeError` を投げます',
  },
  () => {
    const three = ['a.jpg', 'b.jpg', 'c.jpg'].map((name) => photo(name));
    equal(toUpload(104, three).getAll('photos').length, 3);
    equal(
      outcome(() => toUpload(104, [...three, photo('d.jpg')])),
      'RangeError',
    );
  },
);

check(
  {
    en: 'A photo above 1,000,000 bytes throws a `RangeError`',
    ja: '1,000,000 バイトを超える写真では `RangeError` を投げます',
  },
  () => {
    const largest = photo('a.jpg', 1_000_000);
    equal(toUpload(104, [largest, largest]).getAll('photos').length, 2);
    equal(
      outcome(() => toUpload(104, [photo('a.jpg'), photo('b.jpg', 1_000_001)])),
      'RangeError',
    );
  },
);

check(
  {
    en: '`photoNames` lists only the files under `photos`',
    ja: '`photoNames` は `photos` のファイル名だけを返します',
  },
  () => {
    sameType<ReturnType<typeof photoNames>, string[]>();
    const form = new FormData();
    equal(photoNames(form), []);
    form.append('photos', photo('door.jpg'));
    form.append('photos', 'none');
    form.append('signature', photo('signature.png'));
    form.append('photos', photo('box.jpg'));
    equal(photoNames(form), ['door.jpg', 'box.jpg']);
  },
);
