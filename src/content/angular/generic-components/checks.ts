import { check, equal, rejects, sameObject, sameType, typesOnly } from '../../checking';
import { render } from '../../checking/page';
import { Picker } from './solution';

check(
  { en: 'The inputs and the output share the type `T`', ja: '入力と出力が同じ型 `T` を使います' },
  () => {
    sameType<ReturnType<Picker<number>['items']>, readonly number[]>();
    sameType<ReturnType<Picker<number>['label']>, (item: number) => string>();
    typesOnly((picker: Picker<number>) => {
      picker.picked.subscribe((size) => size.toFixed());
    });
  },
);

check(
  {
    en: 'Each button shows a label, and emits its item',
    ja: '各ボタンは表示名を示し、その項目を送ります',
  },
  async () => {
    const items = [{ name: 'Soba' }, { name: 'Udon' }];
    const label = (dish: { name: string }) => dish.name;
    const page = await render(Picker, { inputs: { items, label } });
    equal(page.texts('button'), ['Soba', 'Udon']);
    await page.click('button', 'Udon');
    equal(page.outputs('picked'), [{ name: 'Udon' }]);
    sameObject(page.outputs('picked')?.[0], items[1]);
  },
);

check(
  {
    en: 'Only the button clicked last has the class `chosen`',
    ja: '最後にクリックしたボタンだけにクラス `chosen` が付きます',
  },
  async () => {
    const page = await render(Picker, { inputs: { items: [0, 5], label: String } });
    equal(page.texts('button.chosen'), []);
    await page.click('button', '5');
    await page.click('button', '0');
    equal(page.texts('button.chosen'), ['0']);
  },
);

check(
  {
    en: 'An empty list says `Nothing to choose`',
    ja: 'リストが空なら `Nothing to choose` と表示します',
  },
  async () => {
    const page = await render(Picker, { inputs: { items: [], label: String } });
    equal(page.text('p'), 'Nothing to choose');
    await page.setInput('items', [1]);
    equal(page.text(), '1');
  },
);

check({ en: '`items` and `label` are required', ja: '`items` と `label` は必須です' }, async () => {
  await rejects(() => render(Picker, { inputs: { label: String } }).then(() => 'shown'));
  await rejects(() => render(Picker, { inputs: { items: [1] } }).then(() => 'shown'));
});
