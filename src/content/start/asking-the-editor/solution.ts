const special = 'Salmon bento';

export function ticket(orderNumber: number) {
  const digits = orderNumber.toString();
  return `${digits.padStart(4, '0')} ${special}`;
}

export function sign() {
  return `Today: ${special.toUpperCase()}`;
}
