import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { FileButton } from '../../../ui/file-button';
import { FileDrop } from './file-drop';
import { OpenFiles } from './open-files';
import { Slot } from './pair';

/** The first character beyond ASCII, and what is around it in the same string. */
const SAMPLE = /[^"\n]{0,20}[^ -~\s][^"\n]{0,40}/;

/** One of the two files: how to choose it, and what was noticed in reading it. */
@Component({
  selector: 'kata-file-slot',
  imports: [FileButton, FileDrop, TPipe],
  templateUrl: './file-slot.html',
  styles: `
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      overflow-wrap: anywhere;
    }
    .dropping {
      border-color: var(--accent);
      background: var(--accent-wash);
    }
    h2 {
      font-size: 1.1rem;
    }
    kata-file-button {
      flex: none;
    }
    ul {
      margin: 0;
      padding-inline-start: 1.2rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileSlot {
  readonly side = input.required<Slot>();

  protected readonly open = inject(OpenFiles);
  protected readonly file = computed(() => this.open.files()?.[this.side()]);
  /** Some text that another encoding would spell differently. */
  protected readonly sample = computed(() => SAMPLE.exec(this.file()?.catalogue.json ?? '')?.[0]);
}
