import i18nCode from '../../core/i18n/i18n.ts?raw' with { loader: 'text' };
import providerCode from '../../core/i18n/provide-i18n.ts?raw' with { loader: 'text' };
import keyCode from '../../core/i18n/translation-key.ts?raw' with { loader: 'text' };
import { Demo } from '../../course/demo/demo';
import searchTemplate from './demo/catering-search.html?raw' with { loader: 'text' };
import searchCode from './demo/catering-search.ts?raw' with { loader: 'text' };
import lookupTemplate from './demo/key-lookup.html?raw' with { loader: 'text' };
import lookupCode from './demo/key-lookup.ts?raw' with { loader: 'text' };
import offersCode from './demo/offers.ts?raw' with { loader: 'text' };
import samplesCode from './demo/samples.ts?raw' with { loader: 'text' };

const folder = 'app/features/i18n/demo';

export const SEARCH_DEMO: Demo = {
  id: 'i18n',
  folder,
  root: 'catering-search.ts',
  suggestions: ['i18n.try.wording', 'i18n.try.key'],
  tour: [
    {
      name: '../../../core/i18n/provide-i18n.ts',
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
      name: '../../../core/i18n/i18n.ts',
      code: i18nCode,
      notes: [{ text: 'i18n.notes.plurals', anchor: 't(key: TranslationKey' }],
    },
    {
      name: '../../../core/i18n/translation-key.ts',
      code: keyCode,
      notes: [{ text: 'i18n.notes.typedKeys', anchor: 'type Paths' }],
    },
    { name: 'offers.ts', code: offersCode },
  ],
};

export const LOOKUP_DEMO: Demo = {
  id: 'i18n-lookup',
  folder,
  root: 'key-lookup.ts',
  support: () => import('./frame/support'),
  starter: 'app/features/i18n/frame/start-lookup',
  suggestions: ['i18n.lookup.try.gap', 'i18n.lookup.try.placeholder'],
  tour: [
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
  ],
};
