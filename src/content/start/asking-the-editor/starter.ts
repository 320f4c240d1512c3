const d = 'Salmon bento';

export function ticket(orderNumber: number) {
  const digits = orderNumber.toString();
  return `${digits} ${d}`;
}

export function sign() {
  return `Today: ${d}`;
}
