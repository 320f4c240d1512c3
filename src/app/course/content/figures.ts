import { Language } from '../../core/i18n/language';

const TRANSLATED = /<(text|title)\b[^>]*\blang="(\w+)"[^>]*>.*?<\/\1>/gs;

/** One `<svg data-name="…">` of a lesson's figures.xml, without the words of other languages. */
export function figureIn(figures: string, name: string, language: Language): string {
  const all = figures.match(/<svg\b.*?<\/svg>/gs) ?? [];
  return (all.find((svg) => svg.includes(`data-name="${name}"`)) ?? '')
    .replace(TRANSLATED, (element, _tag, own) => (own === language ? element : ''))
    .replace('<svg', '<svg role="img"');
}
