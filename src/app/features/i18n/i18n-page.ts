import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TPipe } from '../../core/i18n/pipes';
import { ChapterPage } from '../../course/chapter-page';
import { DemoView } from '../../course/demo/demo-view';
import { RichText } from '../../ui/rich-text';
import { CateringSearch } from './demo/catering-search';
import { KeyLookup } from './demo/key-lookup';
import { LOOKUP_DEMO, SEARCH_DEMO } from './demos';

@Component({
  selector: 'kata-i18n-page',
  imports: [CateringSearch, ChapterPage, DemoView, KeyLookup, RichText, RouterLink, TPipe],
  templateUrl: './i18n-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class I18nPage {
  protected readonly searchDemo = SEARCH_DEMO;
  protected readonly lookupDemo = LOOKUP_DEMO;
}
