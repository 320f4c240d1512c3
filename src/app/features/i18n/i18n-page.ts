import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TPipe } from '../../core/i18n/pipes';
import { SourceViewer } from '../../ui/code/source-viewer';
import { PageHeader } from '../../ui/page-header';
import { RichText } from '../../ui/rich-text';
import { CateringSearch } from './demo/catering-search';
import { KeyLookup } from './demo/key-lookup';
import { LOOKUP_TOUR, SEARCH_TOUR } from './tours';

@Component({
  selector: 'kata-i18n-page',
  imports: [CateringSearch, KeyLookup, PageHeader, RichText, RouterLink, SourceViewer, TPipe],
  templateUrl: './i18n-page.html',
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class I18nPage {
  protected readonly searchTour = SEARCH_TOUR;
  protected readonly lookupTour = LOOKUP_TOUR;
}
