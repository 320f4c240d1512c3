// @answer written another way
const special = 'Salmon bento';

export const ticket = (orderNumber: number) => String(orderNumber).padStart(4, '0') + ' ' + special;

export const sign = () => 'Today: ' + special.toLocaleUpperCase('en');

// @answer written from the task alone
const special = 'Salmon bento';

export function ticket(orderNumber: number) {
  const digits = orderNumber.toString();
  return `${digits.padStart(4, '0')} ${special}`;
}

export function sign() {
  return 'Today: ' + special.toLocaleUpperCase();
}
