import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { I18n } from '../../../core/i18n/i18n';
import { TextField } from '../../../ui/text-field';
import { DesignEditor } from './design-editor';
import { Field } from './design/edits';

/** Phones' decimal keypads have no minus sign, letters or asterisk. */
const UNSIGNED: readonly Field['name'][] = ['duration', 'delay', 'offset', 'opacity'];

/** One value of the design, as text. */
@Component({
  selector: 'kata-design-field',
  imports: [TextField],
  template: `
    <kata-text-field
      problemTestId="studio-problem"
      [testId]="'studio-' + field().name"
      [label]="label()"
      [mode]="mode()"
      [placeholder]="placeholder()"
      [problem]="problem()"
      [value]="text()"
      (valueChange)="editor.type(field(), $event)"
    />
  `,
  styles: ':host { min-width: 0 }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DesignField {
  readonly field = input.required<Field>();
  readonly label = input.required<string>();
  readonly placeholder = input('');

  private readonly i18n = inject(I18n);

  protected readonly editor = inject(DesignEditor);
  protected readonly text = computed(() => this.editor.textOf(this.field()));
  protected readonly mode = computed(() =>
    UNSIGNED.includes(this.field().name) ? 'decimal' : 'text',
  );
  protected readonly problem = computed(() => {
    const problem = this.editor.problemOf(this.field());
    return problem && this.i18n.t(problem.key, problem.params);
  });
}
