import { splitPhrases } from './phrases';

describe('splitPhrases', () => {
  for (const phrases of [
    '動く|コードで|学ぶ TypeScript',
    '注文を|組み立てる',
    'クロージャー、|再帰、|参照',
    '呼び出しシグネチャと|コンストラクト|シグネチャ',
    '本当に|「料理の|一種」か',
    'Learn TypeScript from code that runs',
  ]) {
    it(`gives ${phrases}`, () => {
      expect(splitPhrases(phrases.replaceAll('|', '')).join('|')).toBe(phrases);
    });
  }
});
