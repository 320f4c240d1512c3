import { check, equal, typesOnly, unchanged } from '../../checking';
import config from './tsconfig.json';

/** The compiler reads these values in any case. */
function option(name: string): unknown {
  const value: unknown = Reflect.get(config.compilerOptions, name);
  return typeof value === 'string' ? value.toLowerCase() : value;
}

check(
  {
    en: '`tsc` writes no files, and leaves imports as written',
    ja: '`tsc` はファイルを出力せず、インポートを書いたまま残します',
  },
  () => {
    equal(option('noEmit'), true);
    equal(option('module'), 'preserve');
  },
);

check({ en: 'Syntax goes up to ES2022', ja: '構文は ES2022 までです' }, () => {
  equal(option('target'), 'es2022');
});

check(
  {
    en: 'The built-ins are those of ES2023 and the browser',
    ja: '組み込み機能は ES2023 とブラウザーのものです',
  },
  () => {
    typesOnly((prices: number[], button: HTMLButtonElement) => {
      prices.toSorted();
      button.click();
      // @ts-expect-error
      Object.groupBy(prices, String);
    });
  },
);

check(
  {
    en: 'Checking is strict, and imports are safe for a bundler',
    ja: 'チェックは厳格で、インポートをバンドラーで安全に扱えます',
  },
  () => {
    equal(option('strict'), true);
    equal(option('verbatimModuleSyntax'), true);
  },
);

check({ en: 'The code is unchanged', ja: 'コードは元のままです' }, () => {
  unchanged('cheapestFirst');
  unchanged('caption');
});
