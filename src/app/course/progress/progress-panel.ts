import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { download } from '../../core/download';
import { TPipe } from '../../core/i18n';
import { encode } from '../../core/storage';
import { FileButton } from '../../ui/file-button';
import { SaveNotice } from '../../ui/save-notice';
import { LESSONS, Progress } from '../index';
import { PROGRESS_FORMAT } from './progress-data';
import { MAX_PROGRESS_BYTES, readProgressFile } from './progress-file';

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
  protected readonly lessons = LESSONS;
  protected readonly imported = signal<'ok' | 'damaged' | 'newer' | undefined>(undefined);

  protected export(): void {
    download('kata-progress.json', encode(PROGRESS_FORMAT, this.progress.saved.value()));
  }

  protected async import([file]: File[]): Promise<void> {
    if (!file) return;
    this.imported.set(undefined);
    // A larger file is cut short, and so refused as damaged.
    const bytes = await file
      .slice(0, MAX_PROGRESS_BYTES)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    const { status, value } = readProgressFile(new Uint8Array(bytes));
    if (value) this.progress.merge(value);
    this.imported.set(status);
  }
}
