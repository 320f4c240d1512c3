export enum Payment {
  Invoice = 'invoice',
  Card = 'card',
  Cash = 'cash',
}

export const parsePayment = (text: string) => {
  switch (text) {
    case 'cash':
      return Payment.Cash;
    case 'card':
      return Payment.Card;
    case 'invoice':
      return Payment.Invoice;
    default:
      return undefined;
  }
};

// @answer written from the task alone
export enum Payment {
  Cash = 'cash',
  Card = 'card',
  Invoice = 'invoice',
}

export function parsePayment(text: string) {
  return Object.values(Payment).includes(text as Payment) ? (text as Payment) : undefined;
}
