import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { CodeView } from '../../../ui/code/code-view';
import { isPaid, Payment } from './payment';

const TYPE_NAMES: Record<Payment['method'], string> = {
  cash: 'Cash',
  voucher: 'Voucher',
  invoice: 'Invoice',
};

/** Writes a payment as code, with the member of the union that it is. */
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
    const fields = Object.entries(this.payment()).map(
      ([key, value]) => `  ${key}: ${spell(value)},
`,
    );
    return `const payment: ${this.typeName()} = {
${fields.join('')}};`;
  });
}

function spell(value: unknown): string {
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  return typeof value === 'string'
    ? JSON.stringify(value)
    : String(value);
}
