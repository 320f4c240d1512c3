import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { CodeView } from '../../../ui/code/code-view';

/** Shows the object that an enum compiles to. */
@Component({
  selector: 'kata-enum-object',
  imports: [CodeView, TPipe],
  template: `
    @let label = 'enums.runtimeObject' | t: { name: name() };
    <details>
      <summary>{{ label }}</summary>
      <kata-code-view
        class="code-frame"
        language="json"
        [code]="json()"
        [label]="label"
      />
    </details>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EnumObject {
  readonly name = input.required<string>();
  readonly object = input.required<Record<string, string | number>>();

  protected readonly json = computed(() =>
    JSON.stringify(this.object(), null, 2),
  );
}
