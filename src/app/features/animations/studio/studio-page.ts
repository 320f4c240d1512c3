import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { LoadProblem } from '../../../ui/load-problem';
import { PageHeader } from '../../../ui/page-header';
import { Studio } from './studio';

/** The studio shows the reader's own design, so only its heading can be prerendered. */
@Component({
  selector: 'kata-studio-page',
  imports: [LoadProblem, PageHeader, Studio, TPipe],
  template: `
    <kata-page-header [heading]="'studio.title' | t" [lead]="'studio.lead' | t" />
    @defer (on immediate) {
      <kata-studio />
    } @placeholder {
      <p class="empty">{{ 'loading.busy' | t }}</p>
    } @error {
      <kata-load-problem />
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StudioPage {}
