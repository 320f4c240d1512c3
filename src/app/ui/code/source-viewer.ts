import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  input,
  linkedSignal,
  viewChild,
} from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { CopyButton } from '../copy-button';
import { RichText } from '../rich-text';
import { Tabs } from '../tabs';
import { CodeView } from './code-view';
import { LineRange, locate } from './locate';
import { SourceFile, SourceNote, SourceTour } from './source-tour';

const AFTER_ROUTER_SCROLL_MS = 100;

interface PlacedNote extends SourceNote {
  readonly file: SourceFile;
  readonly lines: LineRange | undefined;
}

/** A demo's files, a tab each, with notes that point at their lines. Content goes beside Copy. */
@Component({
  selector: 'kata-source-viewer',
  imports: [CodeView, CopyButton, RichText, Tabs, TPipe],
  templateUrl: './source-viewer.html',
  styleUrl: './source-viewer.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceViewer {
  readonly tour = input.required<SourceTour>();
  /** The last part of a note's key. That note is shown first, and scrolled to. */
  readonly openAt = input<string>();
  /** Lines of the first file to mark while no note is shown. */
  readonly marked = input<LineRange>();

  private readonly frame = viewChild.required<ElementRef<HTMLElement>>('frame');

  protected readonly tabs = computed(() =>
    this.tour().map((file) => ({ value: file, label: this.baseName(file) })),
  );
  protected readonly notes = computed<PlacedNote[]>(() =>
    this.tour().flatMap((file) =>
      (file.notes ?? []).map((note) => ({ ...note, file, lines: locate(file.code, note.anchor) })),
    ),
  );
  private readonly linkedNote = computed(() =>
    this.notes().find(({ text }) => text.split('.').at(-1) === this.openAt()),
  );
  protected readonly note = linkedSignal<PlacedNote | undefined>(
    () => this.linkedNote() ?? this.notes()[0],
  );
  /** The file on show. */
  readonly file = linkedSignal(() => this.note()?.file ?? this.tour()[0]);
  protected readonly language = computed(
    () => (['html', 'css'] as const).find((type) => this.file().name.endsWith(`.${type}`)) ?? 'ts',
  );
  protected readonly shownNote = computed(() =>
    this.note()?.file === this.file() ? this.note() : undefined,
  );

  protected readonly markedLines = computed(
    () => this.shownNote()?.lines ?? (this.file() === this.tour()[0] ? this.marked() : undefined),
  );

  constructor() {
    afterRenderEffect((onCleanup) => {
      const note = this.linkedNote();
      if (!note) return;
      // The router scrolls a new page to its top, a frame after it is drawn.
      const timer = setTimeout(() => this.show(note), AFTER_ROUTER_SCROLL_MS);
      onCleanup(() => clearTimeout(timer));
    });
  }

  protected baseName({ name }: SourceFile): string {
    return name.replace(/.*\//, '');
  }

  protected show(note: PlacedNote): void {
    this.note.set(note);
    this.file.set(note.file);
    this.frame().nativeElement.scrollIntoView({ block: 'nearest' });
  }
}
