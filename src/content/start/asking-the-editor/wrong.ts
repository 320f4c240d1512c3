// @answer pads the end
const special = 'Salmon bento';

export function ticket(orderNumber: number) {
  const digits = orderNumber.toString();
  return `${digits.padEnd(4, '0')} ${special}`;
}

export function sign() {
  return `Today: ${special.toUpperCase()}`;
}

// @answer always adds three zeros
const special = 'Salmon bento';

export function ticket(orderNumber: number) {
  const digits = orderNumber.toString();
  return `000${digits} ${special}`;
}

export function sign() {
  return `Today: ${special.toUpperCase()}`;
}

// @answer keeps the old name
const d = 'Salmon bento';

export function ticket(orderNumber: number) {
  const digits = orderNumber.toString();
  return `${digits.padStart(4, '0')} ${d}`;
}

export function sign() {
  return `Today: ${d.toUpperCase()}`;
}
