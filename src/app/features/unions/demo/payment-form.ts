import {
  ChangeDetectionStrategy,
  Component,
  computed,
  linkedSignal,
  signal,
} from '@angular/core';
import { TPipe, WhenPipe, YenPipe } from '../../../core/i18n/pipes';
import { parseNumber, toHalfWidth } from '../../../core/text';
import { TextField } from '../../../ui/text-field';
import { NarrowedType } from './narrowed-type';
import { Invoice, isPaid, isValid, Paid, Payment } from './payment';

@Component({
  selector: 'kata-payment-form',
  imports: [NarrowedType, TextField, TPipe, WhenPipe, YenPipe],
  templateUrl: './payment-form.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PaymentForm {
  protected readonly due = 14_400;
  protected readonly methods = ['cash', 'voucher', 'invoice'] as const;
  protected readonly terms = [30, 60] as const;

  protected readonly method = signal<Payment['method']>('cash');
  protected readonly tendered = signal('15000');
  protected readonly code = signal('');
  protected readonly company = signal('');
  protected readonly days = signal<Invoice['days']>(30);

  // Any edit makes a new payment, which has not been paid.
  protected readonly payment = linkedSignal((): Payment => {
    const method = this.method();
    switch (method) {
      case 'cash':
        return { method, tendered: parseNumber(this.tendered()) };
      case 'voucher':
        return { method, code: toHalfWidth(this.code()).trim() };
      case 'invoice':
        return { method, company: this.company(), days: this.days() };
    }
  });

  // A field is blamed only after an attempt to pay.
  private readonly tried = linkedSignal({
    source: this.method,
    computation: () => false,
  });
  protected readonly refused = computed(
    () => this.tried() && !isValid(this.payment(), this.due),
  );
  protected readonly paid = computed(() => {
    const payment = this.payment();
    return isPaid(payment) ? payment : undefined;
  });

  protected pay(): void {
    this.tried.set(true);
    if (this.refused() || this.paid()) return;
    const paid: Paid = { ...this.payment(), paidAt: new Date() };
    this.payment.set(paid);
  }
}
