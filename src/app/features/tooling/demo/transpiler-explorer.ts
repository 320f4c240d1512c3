import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inputBinding,
  outputBinding,
  signal,
} from '@angular/core';
import { TPipe } from '../../../core/i18n';
import { LazyPart, LazyView } from '../../../ui';
import { CodeView } from '../../../ui/code/code-view';
import { SampleName, SAMPLES } from './samples';

@Component({
  selector: 'kata-transpiler-explorer',
  imports: [CodeView, LazyView, TPipe],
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

  protected readonly comparison: LazyPart = {
    load: async () =>
      (await import('./target-comparison')).TargetComparison,
    bindings: [
      inputBinding('code', this.code),
      inputBinding('sample', this.name),
      outputBinding<string>('edited', (code) => this.edit(code)),
    ],
  };

  private edit(code: string): void {
    this.texts.update((texts) => ({ ...texts, [this.name()]: code }));
  }
}
