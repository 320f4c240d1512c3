import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  linkedSignal,
  model,
  resource,
} from '@angular/core';
import { Target } from '../../../compiler/options';
import { TPipe } from '../../../core/i18n/pipes';
import { TargetSelect } from '../../../editor/target-select';
import { CodeView } from '../../../ui/code/code-view';
import { TRANSPILE, Transpiled } from './transpile';

/** What the compiler writes for one target. */
@Component({
  selector: 'kata-target-output',
  imports: [CodeView, TargetSelect, TPipe],
  templateUrl: './target-output.html',
  styles: '.code-frame { height: 11rem }',
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TargetOutput {
  readonly code = input.required<string>();
  readonly label = input.required<string>();
  readonly target = model.required<Target>();

  private readonly transpile = inject(TRANSPILE);

  protected readonly answer = resource({
    params: () => ({ code: this.code(), target: this.target() }),
    loader: ({ params }) => this.transpile(params),
  });

  // The last output stays while the next is on its way.
  protected readonly output = linkedSignal<
    Transpiled | undefined,
    Transpiled | undefined
  >({
    source: () =>
      this.answer.hasValue() ? this.answer.value() : undefined,
    computation: (next, last) => next ?? last?.value,
  });
}
