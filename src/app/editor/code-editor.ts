import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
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
import { Annotation, EditorState, Extension, Prec, StateEffect } from '@codemirror/state';
import { EditorView, keymap, ViewUpdate } from '@codemirror/view';
import { Analysis, Span } from '../compiler/analysis';
import { Compiler } from '../compiler/compiler';
import { LiveAnswer } from '../compiler/live-answer';
import { filesOf, Program, ProgramFile } from '../compiler/program';
import { I18n } from '../core/i18n/i18n';
import { TPipe } from '../core/i18n/pipes';
import { reportMissingScript } from '../core/offline/release-events';
import { SaveOutcome } from '../core/storage/saved-state';
import { Icon } from '../ui/icon';
import { LoadProblem } from '../ui/load-problem';
import { Tab, Tabs } from '../ui/tabs';
import { ActionMenu } from './action-menu';
import { DiagnosticExplanation } from './diagnostic/diagnostic-explanation';
import { basics } from './extensions/basics';
import { EditorFile, filesIn, fileTabs, openFile, showFile, showSpan } from './extensions/files';
import { findingMarks, showFindings } from './extensions/findings';
import { intelligence } from './extensions/intelligence';
import { phrases } from './extensions/phrases';
import { sizeLimit } from './extensions/size-limit';
import { actionsFor } from './help/diagnostic-actions';
import { EditorHost, Menu, Message } from './help/editor-host';
import { shortcuts } from './help/shortcuts';

const fromParent = Annotation.define<true>();

/** The tab of the whole text. No file has this name. */
const ALL_FILES = '';

let instances = 0;

/** CodeMirror over a text that the parent owns, with a tab for each of its files. */
@Component({
  selector: 'kata-code-editor',
  imports: [ActionMenu, DiagnosticExplanation, Icon, LoadProblem, Tabs, TPipe],
  templateUrl: './code-editor.html',
  styleUrl: './code-editor.css',
  host: { '(focusout)': 'message.set(undefined)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CodeEditor {
  readonly program = input.required<Program>();
  readonly label = input.required<string>();
  readonly analysis = input<LiveAnswer<Analysis>>();
  readonly readOnly = input(false);
  /** Whether a tab names its file without the folders. */
  readonly hidesFolders = input(false);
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
  private readonly code = computed(() => this.program().code);
  private readonly files = signal<readonly EditorFile[]>([]);
  private readonly host: EditorHost = {
    i18n: this.i18n,
    ask: (operation, args, abort) =>
      this.compiler.ask(
        this.programOf(this.view?.state.doc.toString() ?? ''),
        operation,
        args,
        abort,
      ),
    tell: (message) => this.message.set(message),
    explain: (code) => this.explained.set(code),
    showMenu: (menu) => this.menu.set(menu),
  };
  private readonly split = (code: string): ProgramFile[] => filesOf(this.programOf(code));
  private view?: EditorView;
  private hasFileLanguages = false;

  protected readonly labelId = `editor-label-${instances++}`;
  protected readonly wasRefused = signal(false);
  protected readonly menu = signal<Menu | undefined>(undefined);
  protected readonly explained = signal<number | undefined>(undefined);
  protected readonly message = signal<Message | undefined>(undefined);
  protected readonly messageText = computed(() => {
    const message = this.message();
    return typeof message === 'string' ? this.i18n.t(message) : message?.text;
  });
  protected readonly openName = signal(ALL_FILES);
  protected readonly tabs = computed((): Tab<string>[] => {
    const files = this.files();
    if (files.length < 2) return [];
    const errors = this.analysis()?.value()?.diagnostics ?? [];
    const tabs = files.map(({ name, from, to }) => {
      const count = errors.filter((error) => from <= error.from && error.from <= to + 1).length;
      const problems = count
        ? { count, label: this.i18n.t('editor.errorCount', { count }) }
        : undefined;
      const label = this.hidesFolders() ? name.replace(/.*\//, '') : name;
      return { value: name, label, problems };
    });
    return [...tabs, { value: ALL_FILES, label: this.i18n.t('editor.allFiles') }];
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.view?.destroy());

    afterRenderEffect(() => {
      this.documentId();
      untracked(() => {
        const state = EditorState.create({ doc: this.code(), extensions: this.extensions() });
        this.view?.setState(state);
        this.view ??= new EditorView({ state, parent: this.mount().nativeElement });
        this.hasFileLanguages = false;
        this.view.dispatch(showFile(this.view.state, filesIn(this.view.state).find(hasLines)));
      });
    });
    afterRenderEffect(() => {
      const code = this.code();
      const analysis = this.analysis()?.state() === 'ready' ? this.analysis()?.value() : undefined;
      untracked(() => this.show(code, analysis));
    });
  }

  /** Selects a stretch of the text, in its file's tab. */
  reveal(span: Span): void {
    this.view?.dispatch(showSpan(this.view.state, span));
    this.focus();
  }

  /** Takes the keyboard, without scrolling the page. */
  focus(): void {
    this.view?.focus();
  }

  protected open(name: string): void {
    const { view } = this;
    if (!view) return;
    const file = filesIn(view.state).find((found) => found.name === name);
    view.dispatch(showFile(view.state, file), { scrollIntoView: true });
  }

  protected async openMenu(button: HTMLElement): Promise<void> {
    const loaded = await import('./help/command-menu').catch(reportMissingScript);
    if (!loaded) this.message.set('loading.failed');
    else if (this.view)
      this.menu.set(loaded.commandMenu(this.view, this.host, button.getBoundingClientRect()));
  }

  protected closeMenu(): void {
    this.menu.set(undefined);
    this.focus();
  }

  private programOf(code: string): Program {
    return { ...this.program(), code };
  }

  private show(code: string, analysis: Analysis | undefined): void {
    const { view } = this;
    if (view && view.state.doc.toString() !== code) {
      const name = this.openName();
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: code },
        annotations: [fromParent.of(true), isolateHistory.of('full')],
        filter: false,
      });
      const files = filesIn(view.state).filter(hasLines);
      view.dispatch(showFile(view.state, files.find((file) => file.name === name) ?? files[0]));
    }
    if (!view || !analysis) return;
    const { state } = view;
    view.dispatch(...showFindings(state, analysis, (found) => actionsFor(found, state, this.host)));
  }

  private extensions(): Extension {
    const save = (): boolean => {
      this.wasRefused.set(false);
      this.message.set(`editor.saving.${this.draft()?.keep() ?? 'never'}`);
      return true;
    };
    const shared = [
      basics,
      phrases(this.i18n, {
        Completions: 'editor.completions',
        'Selection deleted': 'editor.selectionDeleted',
        close: 'common.close',
      }),
      shortcuts(this.host, this.readOnly()),
      keymap.of([{ key: 'Mod-s', run: save }]),
      // Not aria-label: CodeMirror measures itself again when one of its attributes changes.
      EditorView.contentAttributes.of({ tabindex: '0', 'aria-labelledby': this.labelId }),
    ];
    if (this.readOnly()) return [shared, EditorState.readOnly.of(true), EditorView.lineWrapping];
    const submit = (): boolean => {
      this.submitted.emit();
      return true;
    };
    return [
      shared,
      findingMarks,
      fileTabs(this.split),
      intelligence(this.host),
      sizeLimit(() => this.wasRefused.set(true)),
      Prec.high(keymap.of([{ key: 'Mod-Enter', run: submit }])),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
  }

  private report({ docChanged, selectionSet, transactions, state }: ViewUpdate): void {
    if (docChanged || selectionSet) {
      this.message.set(undefined);
      this.explained.set(undefined);
    }
    this.files.set(filesIn(state));
    this.openName.set(openFile(state)?.name ?? ALL_FILES);
    if (filesIn(state).some(({ name }) => /\.(html|css|json)$/.test(name)))
      void this.addFileLanguages();
    if (!docChanged) return;
    this.wasRefused.set(false);
    if (!transactions.some((change) => change.annotation(fromParent)))
      this.edited.emit(state.doc.toString());
  }

  private async addFileLanguages(): Promise<void> {
    if (this.hasFileLanguages) return;
    this.hasFileLanguages = true;
    const loaded = await import('./extensions/file-languages').catch(reportMissingScript);
    if (loaded)
      this.view?.dispatch({
        effects: StateEffect.appendConfig.of(loaded.fileLanguages(this.split)),
      });
  }
}

function hasLines({ from, to }: EditorFile): boolean {
  return from <= to;
}
