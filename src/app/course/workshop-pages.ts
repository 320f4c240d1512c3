import { TranslationKey } from '../core/i18n/translation-key';

export interface WorkshopPage {
  readonly path: string;
  readonly title: TranslationKey;
  readonly summary: TranslationKey;
}

/** The pages outside the chapters, as the navigation and the home page list them. */
export const WORKSHOP_PAGES: readonly WorkshopPage[] = [
  { path: '/myths', title: 'myths.title', summary: 'myths.summary' },
  { path: '/errors', title: 'errors.title', summary: 'errors.summary' },
  { path: '/playground', title: 'playground.title', summary: 'playground.summary' },
  { path: '/animations/studio', title: 'studio.title', summary: 'studio.summary' },
  { path: '/i18n/workbench', title: 'workbench.title', summary: 'workbench.summary' },
];
