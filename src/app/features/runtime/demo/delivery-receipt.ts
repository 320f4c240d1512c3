import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  signal,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { Dialog } from '../../../ui/dialog';
import { Countdown } from './countdown';
import { Receipt, TAMPERING } from './receipt';
import { SignaturePad } from './signature-pad';

const ORDER_ID = 104;
const SECONDS_TO_REDO = 60;

type Attempt = keyof typeof TAMPERING;

@Component({
  selector: 'kata-delivery-receipt',
  imports: [Dialog, SignaturePad, TPipe],
  templateUrl: './delivery-receipt.html',
  styles:
    'img { width: 100%; height: auto; border: 1px solid var(--rule); background: white }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeliveryReceipt {
  protected readonly orderId = ORDER_ID;
  protected readonly attempts = Object.keys(TAMPERING) as Attempt[];
  protected readonly countdown = new Countdown();
  // A receipt changes in place, so every write must count as new.
  protected readonly receipt = signal<Receipt | undefined>(undefined, {
    equal: () => false,
  });
  protected readonly imageUrl = signal('');
  protected readonly verdict = signal<
    'allowed' | 'refused' | undefined
  >(undefined);

  protected readonly upload = computed(() =>
    [...(this.receipt()?.toFormData() ?? [])].map(([name, value]) => ({
      name,
      text:
        value instanceof File
          ? `${value.name}, ${value.size} B`
          : `"${value}"`,
    })),
  );

  constructor() {
    inject(DestroyRef).onDestroy(() =>
      URL.revokeObjectURL(this.imageUrl()),
    );
  }

  protected accept(signature: Blob): void {
    URL.revokeObjectURL(this.imageUrl());
    this.imageUrl.set(URL.createObjectURL(signature));
    this.receipt.set(new Receipt(ORDER_ID, signature));
    this.verdict.set(undefined);
    this.countdown.start(SECONDS_TO_REDO);
  }

  protected tamper(receipt: Receipt, attempt: Attempt): void {
    this.verdict.set(
      TAMPERING[attempt](receipt) ? 'allowed' : 'refused',
    );
    this.receipt.set(receipt);
  }
}
