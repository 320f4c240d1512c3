export enum Payment {
  Cash = 'cash',
  Card = 'card',
  Invoice = 'invoice',
}

export function parsePayment(text: string): Payment | undefined {
  return Object.values(Payment).find((value) => value === text);
}
