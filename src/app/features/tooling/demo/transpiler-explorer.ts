import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import { Target } from '../../../compiler/options';
import { TPipe } from '../../../core/i18n/pipes';
import { TextEntry } from '../../../ui/text-entry';
import { SampleName, SAMPLES } from './samples';
import { TargetOutput } from './target-output';

@Component({
  selector: 'kata-transpiler-explorer',
  imports: [TargetOutput, TextEntry, TPipe],
  templateUrl: './transpiler-explorer.html',
  styles:
    'textarea { font-family: var(--mono); white-space: pre; resize: vertical }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TranspilerExplorer {
  // Each sample keeps its own edits.
  private readonly texts = signal<Record<SampleName, string>>(SAMPLES);

  protected readonly names = Object.keys(SAMPLES) as SampleName[];
  protected readonly name = signal<SampleName>('optional');
  protected readonly code = computed(() => this.texts()[this.name()]);
  protected readonly targets: Target[] = ['ES2015', 'ES2022'];
  protected readonly asked = signal(false);

  protected edit(code: string): void {
    this.texts.update((texts) => ({ ...texts, [this.name()]: code }));
  }
}
