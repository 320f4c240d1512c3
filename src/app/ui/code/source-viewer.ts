import {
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
import { parserFor } from './highlight';
import { LineRange, locate } from './locate';
import { SourceFile, SourceNote, SourceTour } from './source-tour';

interface PlacedNote extends SourceNote {
  readonly file: SourceFile;
  readonly lines: LineRange | undefined;
}

/** A demo's files, a tab each, with notes that point at their lines. */
@Component({
  selector: 'kata-source-viewer',
  imports: [CodeView, CopyButton, RichText, Tabs, TPipe],
  templateUrl: './source-viewer.html',
  styleUrl: './source-viewer.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceViewer {
  readonly tour = input.required<SourceTour>();

  private readonly frame = viewChild.required<ElementRef<HTMLElement>>('frame');

  protected readonly tabs = computed(() =>
    this.tour().map((file) => ({ value: file, label: file.name })),
  );
  protected readonly notes = computed<PlacedNote[]>(() =>
    this.tour().flatMap((file) =>
      (file.notes ?? []).map((note) => ({ ...note, file, lines: locate(file.code, note.anchor) })),
    ),
  );
  protected readonly note = linkedSignal<PlacedNote | undefined>(() => this.notes()[0]);
  protected readonly file = linkedSignal(() => this.note()?.file ?? this.tour()[0]);
  protected readonly parser = computed(() => this.file().parser ?? parserFor(this.file().name));
  protected readonly shownNote = computed(() =>
    this.note()?.file === this.file() ? this.note() : undefined,
  );

  protected readonly markedLines = computed(() => this.shownNote()?.lines);

  protected show(note: PlacedNote): void {
    this.note.set(note);
    this.file.set(note.file);
    this.frame().nativeElement.scrollIntoView({ block: 'nearest' });
  }
}
