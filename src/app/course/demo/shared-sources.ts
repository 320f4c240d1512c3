import dishesCode from '../../catering/dishes.ts?raw' with {
  loader: 'text',
};
import occasionsCode from '../../catering/occasions.ts?raw' with {
  loader: 'text',
};
import ordersCode from '../../catering/orders.ts?raw' with {
  loader: 'text',
};
import wardsCode from '../../catering/wards.ts?raw' with {
  loader: 'text',
};
import checksumCode from '../../core/checksum.ts?raw' with { loader: 'text' };
import guardsCode from '../../core/guards.ts?raw' with {
  loader: 'text',
};
import jsonFaultCode from '../../core/json-fault.ts?raw' with {
  loader: 'text',
};
import textCode from '../../core/text.ts?raw' with { loader: 'text' };
import releaseEventsCode from '../../core/offline/release-events.ts?raw' with {
  loader: 'text',
};
import catalogueGuardsCode from '../../core/i18n/catalogue-guards.ts?raw' with {
  loader: 'text',
};
import formatsCode from '../../core/i18n/formats.ts?raw' with {
  loader: 'text',
};
import i18nCode from '../../core/i18n/i18n.ts?raw' with {
  loader: 'text',
};
import languageCode from '../../core/i18n/language.ts?raw' with {
  loader: 'text',
};
import pipesCode from '../../core/i18n/pipes.ts?raw' with {
  loader: 'text',
};
import provideI18nCode from '../../core/i18n/provide-i18n.ts?raw' with {
  loader: 'text',
};
import translationKeyCode from '../../core/i18n/translation-key.ts?raw' with {
  loader: 'text',
};
import componentInCode from './frame/component-in.ts?raw' with {
  loader: 'text',
};
import startCode from './frame/start.ts?raw' with { loader: 'text' };
import dialogCode from '../../ui/dialog.ts?raw' with { loader: 'text' };
import iconCode from '../../ui/icon.ts?raw' with { loader: 'text' };
import richTextCode from '../../ui/rich-text.ts?raw' with {
  loader: 'text',
};
import textEntryCode from '../../ui/text-entry.ts?raw' with {
  loader: 'text',
};
import textFieldCode from '../../ui/text-field.ts?raw' with {
  loader: 'text',
};
import wardSelectCode from '../../ui/ward-select.ts?raw' with {
  loader: 'text',
};
import codeViewCode from '../../ui/code/code-view.ts?raw' with {
  loader: 'text',
};
import codeColoursCode from '../../ui/code/code-colours.ts?raw' with { loader: 'text' };
import tokensCode from '../../ui/code/tokens.ts?raw' with { loader: 'text' };
import highlightCode from '../../ui/code/highlight.ts?raw' with {
  loader: 'text',
};
import locateCode from '../../ui/code/locate.ts?raw' with {
  loader: 'text',
};
import underlineCode from '../../ui/code/underline.ts?raw' with {
  loader: 'text',
};
import codeViewStyles from '../../ui/code/code-view.css?raw' with {
  loader: 'text',
};
import enJson from '../../../assets/i18n/en.json?raw' with {
  loader: 'text',
};
import jaJson from '../../../assets/i18n/ja.json?raw' with {
  loader: 'text',
};
import tokensStyles from '../../../styles/tokens.css?raw' with {
  loader: 'text',
};
import baseStyles from '../../../styles/base.css?raw' with {
  loader: 'text',
};
import controlsStyles from '../../../styles/controls.css?raw' with {
  loader: 'text',
};
import layoutStyles from '../../../styles/layout.css?raw' with {
  loader: 'text',
};
import codeStyles from '../../../styles/code.css?raw' with {
  loader: 'text',
};
import frameStyles from './frame/frame.css?raw' with { loader: 'text' };
import { Sources } from './demo';

/** The parts of Kata that any demo may import. */
export const SHARED_SOURCES: Sources = {
  'app/catering/dishes.ts': dishesCode,
  'app/catering/occasions.ts': occasionsCode,
  'app/catering/orders.ts': ordersCode,
  'app/catering/wards.ts': wardsCode,
  'app/core/checksum.ts': checksumCode,
  'app/core/guards.ts': guardsCode,
  'app/core/json-fault.ts': jsonFaultCode,
  'app/core/text.ts': textCode,
  'app/core/offline/release-events.ts': releaseEventsCode,
  'app/core/i18n/catalogue-guards.ts': catalogueGuardsCode,
  'app/core/i18n/formats.ts': formatsCode,
  'app/core/i18n/i18n.ts': i18nCode,
  'app/core/i18n/language.ts': languageCode,
  'app/core/i18n/pipes.ts': pipesCode,
  'app/core/i18n/provide-i18n.ts': provideI18nCode,
  'app/core/i18n/translation-key.ts': translationKeyCode,
  'app/course/demo/frame/component-in.ts': componentInCode,
  'app/course/demo/frame/start.ts': startCode,
  'app/ui/dialog.ts': dialogCode,
  'app/ui/icon.ts': iconCode,
  'app/ui/rich-text.ts': richTextCode,
  'app/ui/text-entry.ts': textEntryCode,
  'app/ui/text-field.ts': textFieldCode,
  'app/ui/ward-select.ts': wardSelectCode,
  'app/ui/code/code-view.ts': codeViewCode,
  'app/ui/code/code-colours.ts': codeColoursCode,
  'app/ui/code/tokens.ts': tokensCode,
  'app/ui/code/highlight.ts': highlightCode,
  'app/ui/code/locate.ts': locateCode,
  'app/ui/code/underline.ts': underlineCode,
  'app/ui/code/code-view.css': codeViewStyles,
};

export const LANGUAGE_FILES: Sources = {
  'assets/i18n/en.json': enJson,
  'assets/i18n/ja.json': jaJson,
};

/** Kata's global styles, in the order of styles/index.css, and then the frame's own. */
export const STYLES: string = [
  tokensStyles,
  baseStyles,
  controlsStyles,
  layoutStyles,
  codeStyles,
  frameStyles,
].join('\n');
