import { check, equal, sameType, throws } from '../../checking';
import { photoNames, toUpload } from './solution';

const photo = (name: string, bytes = 10): File => new File([new Uint8Array(bytes)], name);

check(
  {
    en: '`orderId` comes first, then each file as `photos`',
    ja: '`orderId` のあとに、各ファイルが `photos` として続きます',
  },
  () => {
    const form = toUpload(104, [photo('door.jpg', 20), photo('box.jpg', 0)]);
    equal([...form.keys()], ['orderId', 'photos', 'photos']);
    equal(form.get('orderId'), '104');
    const files = form.getAll('photos').filter((value) => value instanceof File);
    equal(
      files.map(({ name, size }) => ({ name, size })),
      [
        { name: 'door.jpg', size: 20 },
        { name: 'box.jpg', size: 0 },
      ],
    );
    equal([...toUpload(0, [])], [['orderId', '0']]);
  },
);

check(
  {
    en: 'Three photos are allowed, and four throw a `RangeError`',
    ja: '写真は 3 枚まで送れ、4 枚では `RangeError` を投げます',
  },
  () => {
    const three = [photo('a.jpg'), photo('b.jpg'), photo('c.jpg')];
    equal(toUpload(104, three).getAll('photos').length, 3);
    throws(() => toUpload(104, [...three, photo('d.jpg')]), RangeError);
    throws(() => toUpload(104, [...three, ...three]), RangeError);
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
    const tooLarge = photo('b.jpg', 1_000_001);
    throws(() => toUpload(104, [tooLarge, photo('a.jpg')]), RangeError);
    throws(() => toUpload(104, [photo('a.jpg'), tooLarge]), RangeError);
  },
);

check(
  {
    en: '`photoNames` lists only the files under `photos`',
    ja: '`photoNames` は `photos` のファイル名だけを返します',
  },
  () => {
    const form = new FormData();
    const names = photoNames(form);
    sameType<typeof names, string[]>();
    equal(names, []);
    form.append('photos', photo('door.jpg'));
    form.append('photos', 'none');
    form.append('signature', photo('signature.png'));
    form.append('photos', photo('box.jpg'));
    equal(photoNames(form), ['door.jpg', 'box.jpg']);
  },
);
