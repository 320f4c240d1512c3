export interface Cash {
  readonly method: 'cash';
  readonly tendered: number;
}

export interface Voucher {
  readonly method: 'voucher';
  readonly code: string;
}

export interface Invoice {
  readonly method: 'invoice';
  readonly company: string;
  readonly days: 30 | 60;
}

export type Payment = Cash | Voucher | Invoice;

export type Paid = Payment & { readonly paidAt: Date };

export function isPaid(payment: Payment): payment is Paid {
  return 'paidAt' in payment;
}

export function isValid(payment: Payment, due: number): boolean {
  switch (payment.method) {
    case 'cash':
      return (
        Number.isSafeInteger(payment.tendered) &&
        payment.tendered >= due
      );
    case 'voucher':
      return /^\d{6}$/.test(payment.code);
    case 'invoice':
      return payment.company.trim() !== '';
    default:
      return payment satisfies never;
  }
}
