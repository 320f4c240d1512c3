import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  inject,
  Injector,
  input,
  linkedSignal,
  OnInit,
  runInInjectionContext,
  signal,
  TemplateRef,
  viewChild,
} from '@angular/core';
import { filesOf } from '../../compiler/program';
import { TPipe } from '../../core/i18n/pipes';
import { CodeEditor } from '../../editor/code-editor';
import { DiagnosticsList } from '../../editor/diagnostics-list';
import { DownloadProject } from '../../editor/download/download-project';
import { Preview } from '../../editor/preview/preview';
import { RunOutput } from '../../editor/run-output';
import { DraftNotices } from '../../ui/draft-notices';
import { Icon } from '../../ui/icon';
import { RichText } from '../../ui/rich-text';
import { ShareResult } from '../../ui/share-result';
import { Demo, Sources } from './demo';
import { DemoSession } from './demo-session';

/** Takes the place of a demo's source. It lends its preview to the demo's card. */
@Component({
  selector: 'kata-demo-editor',
  imports: [
    CodeEditor,
    DiagnosticsList,
    DownloadProject,
    DraftNotices,
    Icon,
    Preview,
    RichText,
    RunOutput,
    ShareResult,
    TPipe,
  ],
  templateUrl: './demo-editor.html',
  styleUrl: './demo-editor.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DemoEditor implements OnInit {
  readonly demo = input.required<Demo>();
  readonly support = input<Sources>();
  /** The file of the tour to start in. */
  readonly openAt = input.required<string>();

  private readonly injector = inject(Injector);
  private readonly view = inject(ChangeDetectorRef);
  private readonly editor = viewChild.required(CodeEditor);
  private readonly template = viewChild<TemplateRef<unknown>>('preview');
  private readonly isRendered = signal(false);
  private readonly frame = viewChild(Preview);
  private readonly frameState = signal<ReturnType<Preview['state']>>(undefined);

  protected session!: DemoSession;
  protected readonly isPreparing = computed(
    () => this.session.isLive() && this.frameState() !== 'failed',
  );

  /** The reader's version, for the card to show. The card is drawn first, so it must wait a turn. */
  readonly preview = computed(() => (this.isRendered() ? this.template() : undefined));
  /** Whether the reader's version has been drawn. From then on it stands in for Kata's. */
  readonly hasDrawn = linkedSignal<boolean, boolean>({
    source: () => this.frameState() === 'ready',
    computation: (isReady, previous) => isReady || previous?.value === true,
  }).asReadonly();

  constructor() {
    // Copied, because the card asks before the preview has been given its inputs.
    afterRenderEffect(() => this.frameState.set(this.frame()?.state()));
    afterNextRender({
      read: () => {
        this.isRendered.set(true);
        const path = this.session.source.pathOf(this.openAt());
        const file = filesOf(this.session.program()).find((found) => found.path === path);
        const start = file?.text ? file.offset + 1 : 0;
        this.editor().reveal({ from: start, to: start });
      },
    });
  }

  ngOnInit(): void {
    // Not before, because the demo names the key that its edit is stored under.
    this.session = runInInjectionContext(
      this.injector,
      () => new DemoSession(this.demo(), this.support()),
    );
  }

  protected edit(code: string): void {
    this.session.edit(code);
    // At once, so that the old result is never shown as ready for the new text.
    this.view.detectChanges();
  }
}
