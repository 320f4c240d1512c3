import { Type } from '@angular/core';
import { Routes } from '@angular/router';
import { TranslationKey } from '../core/i18n/translation-key';
import { SourceTour } from '../ui/code/source-tour';
import { ChapterDemo, ChapterPage } from './chapter-page';
import { ChapterId } from './chapters';

type ChapterWithDemo = {
  [Chapter in ChapterId]: `${Chapter}.demoTitle` extends TranslationKey ? Chapter : never;
}[ChapterId];

/** The route of a chapter that opens on a demo. */
export function chapterRoutes(
  chapter: ChapterWithDemo,
  component: Type<unknown>,
  tour: SourceTour,
): Routes {
  const demo: ChapterDemo = { title: `${chapter}.demoTitle`, component, tour };
  return [{ path: '', component: ChapterPage, data: { chapter, demo } }];
}
