import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { isolateHistory } from '@codemirror/commands';
import { Annotation, EditorState, Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, ViewUpdate } from '@codemirror/view';
import { Analysis, Span } from '../compiler/analysis';
import { Compiler } from '../compiler/compiler';
import { LiveAnswer } from '../compiler/live-answer';
import { Options } from '../compiler/options';
import { I18n } from '../core/i18n/i18n';
import { TPipe } from '../core/i18n/pipes';
import { TranslationKey } from '../core/i18n/translation-key';
import { SaveOutcome } from '../core/storage/saved-state';
import { basics } from './extensions/basics';
import { findingMarks, showFindings } from './extensions/findings';
import { intelligence } from './extensions/intelligence';
import { phrases } from './extensions/phrases';
import { sizeLimit } from './extensions/size-limit';

const fromParent = Annotation.define<true>();

/** CodeMirror over a text that the parent owns. */
@Component({
  selector: 'kata-code-editor',
  imports: [TPipe],
  template: `
    <div #mount class="mount" [attr.translate]="'no'"></div>
    @if (wasRefused()) {
      <p class="notice error" role="alert">{{ 'editor.tooLarge' | t }}</p>
    }
    <div aria-live="polite">
      @if (saveMessage(); as message) {
        <p class="notice small" role="status" [class.error]="message === 'editor.saving.failed'">
          {{ message | t }}
        </p>
      }
    </div>
  `,
  styles: `
    :host {
      --editor-size: 0.875rem;
      position: relative;
      display: block;
      height: var(--editor-height, 20rem);
    }
    /* Any smaller and iOS zooms the page on focus. */
    @media (pointer: coarse) {
      :host {
        --editor-size: 1rem;
      }
    }
    .mount {
      height: 100%;
    }
    .notice {
      position: absolute;
      inset: auto 0 0;
      z-index: 1;
    }
  `,
  host: { '(focusout)': 'saveMessage.set(undefined)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CodeEditor {
  readonly code = input.required<string>();
  readonly label = input.required<string>();
  readonly options = input<Options>({});
  readonly analysis = input<LiveAnswer<Analysis>>();
  readonly readOnly = input(false);
  /** A new value means another document, which undo must not cross into. */
  readonly documentId = input<unknown>();
  /** What keeps the text, for Ctrl+S to ask. Without it, the reader is told that nothing does. */
  readonly draft = input<{ keep(): SaveOutcome }>();
  readonly edited = output<string>();
  /** Ctrl+Enter, or ⌘+Enter. */
  readonly submitted = output();

  private readonly compiler = inject(Compiler);
  private readonly i18n = inject(I18n);
  private readonly mount = viewChild.required<ElementRef<HTMLElement>>('mount');
  private view?: EditorView;

  protected readonly wasRefused = signal(false);
  protected readonly saveMessage = signal<TranslationKey | undefined>(undefined);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.view?.destroy());

    afterRenderEffect(() => {
      this.documentId();
      untracked(() => {
        this.view ??= new EditorView({ parent: this.mount().nativeElement });
        this.view.setState(EditorState.create({ doc: this.code(), extensions: this.extensions() }));
      });
    });
    afterRenderEffect(() => {
      const label = this.label();
      // Not through contentAttributes: reconfiguring the editor would slow every language switch.
      this.view?.contentDOM.setAttribute('aria-label', label);
    });
    afterRenderEffect(() => {
      const code = this.code();
      const analysis = this.analysis()?.state() === 'ready' ? this.analysis()?.value() : undefined;
      untracked(() => this.show(code, analysis));
    });
  }

  reveal({ from, to }: Span): void {
    const end = this.view?.state.doc.length ?? 0;
    this.view?.dispatch({
      selection: { anchor: Math.min(from, end), head: Math.min(to, end) },
      scrollIntoView: true,
    });
    this.view?.focus();
  }

  private show(code: string, analysis: Analysis | undefined): void {
    const { view } = this;
    if (view && view.state.doc.toString() !== code) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: code },
        annotations: [fromParent.of(true), isolateHistory.of('full')],
        filter: false,
      });
    }
    if (view && analysis) view.dispatch(...showFindings(view.state, analysis));
  }

  private extensions(): Extension {
    const save = (): boolean => {
      this.wasRefused.set(false);
      this.saveMessage.set(`editor.saving.${this.draft()?.keep() ?? 'never'}`);
      return true;
    };
    const shared = [
      basics,
      phrases(this.i18n),
      keymap.of([{ key: 'Mod-s', run: save }]),
      EditorView.contentAttributes.of({ tabindex: '0' }),
    ];
    if (this.readOnly()) return [shared, EditorState.readOnly.of(true), EditorView.lineWrapping];
    const submit = (): boolean => {
      this.submitted.emit();
      return true;
    };
    return [
      shared,
      findingMarks,
      intelligence(this.compiler, this.options),
      sizeLimit(() => this.wasRefused.set(true)),
      Prec.high(keymap.of([{ key: 'Mod-Enter', run: submit }])),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
  }

  private report({ docChanged, selectionSet, transactions, state }: ViewUpdate): void {
    if (docChanged || selectionSet) this.saveMessage.set(undefined);
    if (!docChanged) return;
    this.wasRefused.set(false);
    if (!transactions.some((change) => change.annotation(fromParent)))
      this.edited.emit(state.doc.toString());
  }
}
