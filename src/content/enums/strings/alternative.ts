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
