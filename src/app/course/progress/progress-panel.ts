import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { download } from '../../core/download';
import { TPipe } from '../../core/i18n/pipes';
import { reportMissingScript } from '../../core/offline/release-events';
import { encode } from '../../core/storage/stored-value';
import { FileButton } from '../../ui/file-button';
import { SaveNotice } from '../../ui/save-notice';
import { LESSONS } from '../lessons';
import { Persistence } from './persistence';
import { Progress } from './progress';
import { PROGRESS_FORMAT } from './progress-data';
import type { ProgressFile, ProgressRefusal } from './progress-file';

/** How far the reader has come, and the way to carry that to another browser. */
@Component({
  selector: 'kata-progress-panel',
  imports: [FileButton, SaveNotice, TPipe],
  templateUrl: './progress-panel.html',
  host: { class: 'stack measure' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProgressPanel {
  protected readonly progress = inject(Progress);
  protected readonly persistence = inject(Persistence);
  protected readonly lessons = LESSONS;
  protected readonly imported = signal<ProgressFile | ProgressRefusal | undefined>(undefined);

  protected export(): void {
    download('kata-progress.json', encode(PROGRESS_FORMAT, this.progress.saved.value()));
  }

  protected async import([file]: File[]): Promise<void> {
    if (!file) return;
    this.imported.set(undefined);
    const reader = await import('./progress-file').catch(reportMissingScript);
    const result = reader
      ? await reader.readProgressFile(file)
      : ({ refusal: 'unreadable' } as const);
    if (!result.refusal) this.progress.merge(result.data);
    this.imported.set(result);
  }
}
