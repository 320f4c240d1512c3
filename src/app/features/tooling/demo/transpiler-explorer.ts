import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { CodeView } from '../../../ui/code/code-view';
import { LoadProblem } from '../../../ui/load-problem';
import { SampleName, SAMPLES } from './samples';
import { TargetComparison } from './target-comparison';

@Component({
  selector: 'kata-transpiler-explorer',
  imports: [CodeView, LoadProblem, TargetComparison, TPipe],
  templateUrl: './transpiler-explorer.html',
  host: { class: 'stack', '[class.needs-full-width]': 'asked()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TranspilerExplorer {
  // Each sample keeps its own edits.
  private readonly texts = signal<Record<SampleName, string>>(SAMPLES);

  protected readonly names = Object.keys(SAMPLES) as SampleName[];
  protected readonly name = signal<SampleName>('optional');
  protected readonly code = computed(() => this.texts()[this.name()]);
  protected readonly asked = signal(false);

  protected edit(code: string): void {
    this.texts.update((texts) => ({ ...texts, [this.name()]: code }));
  }
}
