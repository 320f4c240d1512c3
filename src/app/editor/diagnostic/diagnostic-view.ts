import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
  resource,
  viewChild,
} from '@angular/core';
import { ERROR_IDS } from '../../../content/error-outline';
import { codeId } from '../../compiler/analysis';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { DiagnosticExplanation } from './diagnostic-explanation';
import { DiagnosticMessage } from './diagnostic-message';
import { TranslationNotes } from './translation-notes';

/** Another place that the compiler names: a line of the program, or one quoted from a library. */
export interface ShownRelated {
  readonly message: string;
  readonly line?: number;
  readonly library?: string;
  readonly excerpt?: string;
}

export interface ShownDiagnostic<Related extends ShownRelated> {
  readonly code: number;
  readonly message: string;
  readonly related: readonly Related[];
  /** Gives the message in English. */
  readonly original: () => Promise<string | undefined>;
}

/** An error with its help: the explanation, the English original and related places. Its heading is projected. */
@Component({
  selector: 'kata-diagnostic-view',
  imports: [DiagnosticExplanation, DiagnosticMessage, TPipe, TranslationNotes],
  templateUrl: './diagnostic-view.html',
  styleUrl: './diagnostic-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DiagnosticView<Related extends ShownRelated> {
  readonly diagnostic = input.required<ShownDiagnostic<Related>>();
  readonly followed = output<Related>();

  private readonly language = inject(I18n).language;
  private readonly help = viewChild<ElementRef<HTMLElement>>('help');
  private readonly code = computed(() => this.diagnostic().code);

  protected readonly hasPage = computed(() => ERROR_IDS.has(codeId(this.code())));
  /** Angular's own messages are in English only. */
  protected readonly isTranslated = computed(() => this.language() !== 'en' && this.code() > 0);
  protected readonly isExplained = linkedSignal({ source: this.code, computation: () => false });
  protected readonly showsOriginal = linkedSignal({ source: this.code, computation: () => false });
  protected readonly original = resource({
    params: () => (this.showsOriginal() && this.isTranslated() ? this.diagnostic() : undefined),
    loader: ({ params }) => params.original(),
  });

  constructor() {
    // It can open at the foot of a list or of the screen.
    afterRenderEffect(() => this.help()?.nativeElement.scrollIntoView({ block: 'nearest' }));
  }
}
