import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TPipe } from '../../../core/i18n';
import { PageHeader } from '../../../ui';
import { SaveNotice } from '../../../ui/save-notice';
import { FileDrop } from './file-drop';
import { FileSlot } from './file-slot';
import { FindingsPanel } from './findings-panel';
import { OpenFiles } from './open-files';
import { Review } from './review';

@Component({
  selector: 'kata-workbench',
  imports: [FileDrop, FileSlot, FindingsPanel, PageHeader, SaveNotice, TPipe],
  providers: [OpenFiles, Review],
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
  protected readonly review = inject(Review);
}
