import startLookupCode from './start-lookup.ts?raw' with { loader: 'text' };
import { Sources } from '../../../course/demo/demo';

export default {
  'app/features/i18n/frame/start-lookup.ts': startLookupCode,
} satisfies Sources;
