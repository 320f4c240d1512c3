import i18nCode from '../../core/i18n/i18n.ts?raw' with { loader: 'text' };
import providerCode from '../../core/i18n/provide-i18n.ts?raw' with { loader: 'text' };
import keyCode from '../../core/i18n/translation-key.ts?raw' with { loader: 'text' };
import { SourceTour } from '../../ui/code/source-tour';
import searchTemplate from './demo/catering-search.html?raw' with { loader: 'text' };
import searchCode from './demo/catering-search.ts?raw' with { loader: 'text' };
import lookupTemplate from './demo/key-lookup.html?raw' with { loader: 'text' };
import lookupCode from './demo/key-lookup.ts?raw' with { loader: 'text' };
import samplesCode from './demo/samples.ts?raw' with { loader: 'text' };

export const SEARCH_TOUR: SourceTour = [
  {
    name: 'provide-i18n.ts',
    code: providerCode,
    notes: [{ text: 'i18n.notes.loader', anchor: 'loader: provideTranslateHttpLoader' }],
  },
  {
    name: 'catering-search.html',
    code: searchTemplate,
    notes: [{ text: 'i18n.notes.parameters', anchor: 'role="status"' }],
  },
  { name: 'catering-search.ts', code: searchCode },
  {
    name: 'i18n.ts',
    code: i18nCode,
    notes: [{ text: 'i18n.notes.plurals', anchor: 't(key: TranslationKey' }],
  },
  {
    name: 'translation-key.ts',
    code: keyCode,
    notes: [{ text: 'i18n.notes.typedKeys', anchor: 'type Paths' }],
  },
];

export const LOOKUP_TOUR: SourceTour = [
  {
    name: 'samples.ts',
    code: samplesCode,
    notes: [{ text: 'i18n.notes.gap', anchor: 'delivery:' }],
  },
  {
    name: 'key-lookup.ts',
    code: lookupCode,
    notes: [{ text: 'i18n.notes.ownService', anchor: 'viewProviders' }],
  },
  { name: 'key-lookup.html', code: lookupTemplate },
];
