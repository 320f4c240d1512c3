import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  ElementRef,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { Emitted } from '../../compiler/analysis';
import { liveAnswer } from '../../compiler/live-answer';
import { ProgramRun } from '../../compiler/program-run';
import { parsePastedLink } from '../../compiler/share/official-playground';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { DraftStore } from '../../core/sharing/draft-store';
import { ShareableDraft } from '../../core/sharing/shareable-draft';
import { CodeEditor } from '../../editor/code-editor';
import { DiagnosticsList } from '../../editor/diagnostics-list';
import { DownloadProject } from '../../editor/download/download-project';
import { EmittedCode } from '../../editor/emitted-code';
import { Preview } from '../../editor/preview/preview';
import { RunButtons } from '../../editor/run-buttons';
import { RunOutput } from '../../editor/run-output';
import { DraftNotices } from '../../ui/draft-notices';
import { LoadProblem } from '../../ui/load-problem';
import { PageHeader } from '../../ui/page-header';
import { RichText } from '../../ui/rich-text';
import { ShareResult } from '../../ui/share-result';
import { Tabs } from '../../ui/tabs';
import { ANGULAR_SAMPLE } from './angular-sample';
import { DRAFT_FORMAT, STARTER } from './draft-format';
import { LINK_FORMAT } from './link-format';
import { OfficialLink } from './official-link';
import { OptionsForm } from './options-form';

const PANES = ['console', 'javascript', 'declarations'] as const;

@Component({
  selector: 'kata-playground',
  imports: [
    CodeEditor,
    DiagnosticsList,
    DownloadProject,
    DraftNotices,
    EmittedCode,
    LoadProblem,
    OfficialLink,
    OptionsForm,
    PageHeader,
    Preview,
    RichText,
    RunButtons,
    RunOutput,
    ShareResult,
    Tabs,
    TPipe,
  ],
  templateUrl: './playground.html',
  styleUrl: './playground.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Playground {
  private readonly i18n = inject(I18n);
  private readonly view = inject(ChangeDetectorRef);

  protected readonly store = new DraftStore(DRAFT_FORMAT, STARTER);
  protected readonly draft = new ShareableDraft(this.store, LINK_FORMAT);
  protected readonly starter = STARTER;
  protected readonly analysis = liveAnswer('analyse', this.store.work);
  protected readonly execution = new ProgramRun();
  protected readonly usesPage = computed(
    () => !!this.analysis.value()?.usesPage || !!this.execution.page(),
  );
  /** Whether edits go straight to the preview. Code from a link waits for Run, and each new link waits again. */
  protected readonly isLive = linkedSignal({
    source: this.draft.openedLinks,
    computation: () => false,
  });
  protected readonly pane = signal<'console' | keyof Emitted>('console');
  protected readonly panes = computed(() =>
    PANES.map((value) => ({ value, label: this.i18n.t(`playground.panes.${value}`) })),
  );

  constructor() {
    // Captured, to get there before the editor inserts the address as code.
    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement.addEventListener(
      'paste',
      (event) => this.openPastedLink(event),
      { capture: true },
    );
  }

  protected edit(code: string): void {
    this.draft.edit({ code });
    if (!this.store.isFromLink()) this.isLive.set(true);
    // At once, so that the old result is never shown as ready for the new text.
    this.view.detectChanges();
  }

  protected run(): void {
    this.draft.keep();
    this.isLive.set(true);
    this.pane.set('console');
    void this.execution.start(this.store.work());
    this.view.detectChanges();
  }

  /** Restore brings back the draft that this replaces. */
  protected startAngular(): void {
    this.draft.showDraft(ANGULAR_SAMPLE);
    this.run();
  }

  private openPastedLink(event: ClipboardEvent): void {
    const link = parsePastedLink(event.clipboardData?.getData('text/plain') ?? '');
    if (!link) return;
    event.preventDefault();
    event.stopPropagation();
    this.draft.open(link);
  }
}
