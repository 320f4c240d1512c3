export enum Payment {
  Cash,
  Card,
  Invoice,
}

export function parsePayment(text: string): Payment | undefined {
  return Payment.Cash;
}
