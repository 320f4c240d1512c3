import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  resource,
  signal,
  viewChild,
} from '@angular/core';
import { AddressBar } from '../../core/address-bar';
import { TPipe } from '../../core/i18n/pipes';
import { LineRange } from '../../ui/code/locate';
import { SourceViewer } from '../../ui/code/source-viewer';
import { LoadProblem } from '../../ui/load-problem';
import { Demo, linkPrefix } from './demo';
import { DemoEditor } from './demo-editor';

/** A working component, given as content, beside its source. Edit swaps both for the reader's own. */
@Component({
  selector: 'kata-demo',
  imports: [DemoEditor, LoadProblem, NgTemplateOutlet, SourceViewer, TPipe],
  templateUrl: './demo-view.html',
  styles:
    '.stage { position: relative } button { flex: none; min-height: 2rem; margin-inline-end: 0.25rem; padding-block: 0 }',
  host: { class: 'side-by-side' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DemoView {
  readonly demo = input.required<Demo>();
  /** The note to open the source at. */
  readonly note = input<string>();
  /** Lines of the first file to mark. */
  readonly marked = input<LineRange>();
  /** Whether it is the page's first demo, which `demo` and `demo-source` name. */
  readonly isMain = input(true);

  private readonly fragment = signal('');
  private readonly isLinked = computed(() => this.fragment().startsWith(linkPrefix(this.demo())));

  /** Whether the reader has pressed Edit. */
  readonly isEditing = signal(false);
  protected readonly editor = viewChild<DemoEditor>('editor');
  protected readonly support = resource({
    params: () => (this.isEditing() ? this.demo() : undefined),
    loader: async ({ params }) => (await params.support?.())?.default ?? {},
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    inject(AddressBar).follow(({ fragment }) => this.fragment.set(fragment));
    afterRenderEffect(() => {
      if (!this.isLinked()) return;
      this.isEditing.set(true);
      if (this.editor()) host.scrollIntoView();
    });
  }
}
