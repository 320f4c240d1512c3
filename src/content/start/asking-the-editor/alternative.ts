const special = 'Salmon bento';

export const ticket = (orderNumber: number) => String(orderNumber).padStart(4, '0') + ' ' + special;

export const sign = () => 'Today: ' + special.toLocaleUpperCase('en');
