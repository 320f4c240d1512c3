import { Type } from '@angular/core';
import { Routes } from '@angular/router';
import { TranslationKey } from '../core/i18n/translation-key';
import { ChapterDemo, ChapterPage } from './chapter-page';
import { ChapterId } from './chapters';
import { Demo } from './demo/demo';

type ChapterWithDemo = {
  [Chapter in ChapterId]: `${Chapter}.demoTitle` extends TranslationKey ? Chapter : never;
}[ChapterId];

/** The route of a chapter that opens on a demo. */
export function chapterRoutes(
  chapter: ChapterWithDemo,
  component: Type<unknown>,
  source: Omit<Demo, 'id' | 'folder'>,
): Routes {
  const demo: ChapterDemo = {
    ...source,
    id: chapter,
    folder: `app/features/${chapter}/demo`,
    title: `${chapter}.demoTitle`,
    component,
  };
  return [{ path: '', component: ChapterPage, data: { chapter, demo } }];
}
