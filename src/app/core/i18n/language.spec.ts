import { chooseLanguage, parseLanguage } from './language';

describe('language tags', () => {
  it('reads every spelling of Japanese', () => {
    for (const tag of ['ja', 'JA', 'ja-JP', 'ja_jp', 'jp', 'Jp'])
      expect(parseLanguage(tag)).toBe('ja');
  });

  it('does not take Javanese for Japanese', () => {
    expect(parseLanguage('jav')).toBeUndefined();
  });

  it('chooses the first known language, else English', () => {
    expect(chooseLanguage([null, 'fr', 'ja-JP', 'en'])).toBe('ja');
    expect(chooseLanguage(['fr'])).toBe('en');
  });
});
