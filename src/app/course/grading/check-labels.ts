import { Localized } from '../../core/i18n/language';

const STRING = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/.source;
const LABEL = new RegExp(`^check\\(\\s*\\{\\s*en:\\s*(${STRING}),\\s*ja:\\s*(${STRING})`, 'gm');

/** What each check of a checks.ts asks for. They are listed before the compiler has loaded. */
export function checkLabels(checks: string): Localized[] {
  const unquote = (literal = ''): string => literal.slice(1, -1).replace(/\\(.)/g, '$1');
  return [...checks.matchAll(LABEL)].map(([, en, ja]) => ({ en: unquote(en), ja: unquote(ja) }));
}
