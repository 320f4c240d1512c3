import { Type } from '@angular/core';
import { Routes } from '@angular/router';
import { SourceTour } from '../ui/code/source-tour';
import { ChapterPage } from './chapter-page';
import { ChapterId } from './chapters';

export function chapterRoutes(chapter: ChapterId, demo: Type<unknown>, tour: SourceTour): Routes {
  return [{ path: '', component: ChapterPage, data: { chapter, demo, tour } }];
}
