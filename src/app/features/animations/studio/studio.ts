import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { DraftNotices } from '../../../ui/draft-notices';
import { ShareResult } from '../../../ui/share-result';
import { EventTable } from '../event-table';
import { DesignEditor } from './design-editor';
import { snap } from './design/design';
import { PRESETS, STARTER } from './design/presets';
import { ExportPanel } from './export/export-panel';
import { OffsetList } from './offset-list';
import { Playback } from './playback';
import { PoseForm } from './pose-form';
import { Preview } from './preview';
import { Timeline } from './timeline';
import { TimingForm } from './timing-form';

@Component({
  selector: 'kata-studio',
  imports: [
    DraftNotices,
    EventTable,
    ExportPanel,
    OffsetList,
    PoseForm,
    Preview,
    ShareResult,
    Timeline,
    TimingForm,
    TPipe,
  ],
  providers: [DesignEditor, Playback],
  templateUrl: './studio.html',
  styleUrl: './studio.css',
  host: {
    class: 'stack',
    '(document:keydown)': 'undoByKey($event)',
    '(focusout)': 'editor.endEdit()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Studio {
  protected readonly editor = inject(DesignEditor);
  protected readonly playback = inject(Playback);
  protected readonly presets = [...PRESETS];
  protected readonly starter = STARTER;

  protected addAtPlayhead(): void {
    this.editor.add(snap(this.playback.playhead()));
  }

  protected sortOnLeaving({ relatedTarget }: FocusEvent, rows: HTMLElement): void {
    const isInside = relatedTarget instanceof Node && rows.contains(relatedTarget);
    // On a switch to another window, the focus will come back to the same row.
    if (!isInside && document.hasFocus()) this.editor.sortRows();
  }

  protected undoByKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    // A text field has an undo of its own.
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
    if (isTyping || !(event.ctrlKey || event.metaKey) || !['y', 'z'].includes(key)) return;
    event.preventDefault();
    this.editor.step(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
}
