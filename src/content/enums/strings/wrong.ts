// @answer asserts without looking
export enum Payment {
  Cash = 'cash',
  Card = 'card',
  Invoice = 'invoice',
}

export function parsePayment(text: string): Payment | undefined {
  return text as Payment;
}

// @answer looks the text up among the names
export enum Payment {
  Cash = 'cash',
  Card = 'card',
  Invoice = 'invoice',
}

export function parsePayment(text: string): Payment | undefined {
  return Payment[text as keyof typeof Payment];
}

// @answer ignores case
export enum Payment {
  Cash = 'cash',
  Card = 'card',
  Invoice = 'invoice',
}

export function parsePayment(text: string): Payment | undefined {
  return Object.values(Payment).find((value) => value === text.toLowerCase());
}

// @answer trims the text
export enum Payment {
  Cash = 'cash',
  Card = 'card',
  Invoice = 'invoice',
}

export function parsePayment(text: string): Payment | undefined {
  return Object.values(Payment).find((value) => value === text.trim());
}
