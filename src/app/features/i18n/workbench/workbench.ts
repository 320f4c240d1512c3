import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { PageHeader } from '../../../ui/page-header';
import { SaveNotice } from '../../../ui/save-notice';
import { FileDrop } from './file-drop';
import { FileSlot } from './file-slot';
import { FindingsPanel } from './findings-panel';
import { OpenFiles } from './open-files';
import { TranslationReview } from './translation-review';

@Component({
  selector: 'kata-workbench',
  imports: [FileDrop, FileSlot, FindingsPanel, PageHeader, SaveNotice, TPipe],
  providers: [OpenFiles, TranslationReview],
  templateUrl: './workbench.html',
  styles: `
    .slots {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
      gap: 1rem;
    }
    .notice {
      overflow-wrap: anywhere;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Workbench {
  protected readonly open = inject(OpenFiles);
  protected readonly review = inject(TranslationReview);
}
