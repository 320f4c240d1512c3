import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { CodeView } from '../../../ui/code/code-view';
import { locate } from '../../../ui/code/locate';
import { isPaid, Payment } from './payment';
import source from './payment.ts?raw' with { loader: 'text' };

const TYPE_NAMES: Record<Payment['method'], string> = {
  cash: 'Cash',
  voucher: 'Voucher',
  invoice: 'Invoice',
};

/** Quotes, from payment.ts, the member of the union that a value is. */
@Component({
  selector: 'kata-narrowed-type',
  imports: [CodeView, TPipe],
  template: `
    <h3>
      {{ 'unions.narrowed' | t }} <code>{{ typeName() }}</code>
    </h3>
    <kata-code-view
      class="code-frame"
      [code]="declaration()"
      [documentId]="typeName()"
      [label]="'source.codeOf' | t: { file: typeName() }"
    />
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NarrowedType {
  readonly payment = input.required<Payment>();

  private readonly member = computed(
    () => TYPE_NAMES[this.payment().method],
  );

  protected readonly typeName = computed(
    () =>
      this.member() +
      (isPaid(this.payment()) ? ' & { paidAt: Date }' : ''),
  );
  protected readonly declaration = computed(() => {
    const lines = locate(source, `interface ${this.member()} `);
    return lines
      ? source
          .split('\n')
          .slice(lines.first - 1, lines.last)
          .join('\n')
      : '';
  });
}
