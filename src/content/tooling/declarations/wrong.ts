// @answer takes a fee of 0 for no fee
declare global {
  const SHOP_NAME: string;
  function wardFee(ward: string): number | undefined;
}

export function quote(ward: string): string {
  const fee = wardFee(ward);
  if (!fee) return 'No delivery';
  return `${SHOP_NAME}: ¥${fee}`;
}

// @answer declares them for this file alone
declare const SHOP_NAME: string;
declare function wardFee(ward: string): number | undefined;

export function quote(ward: string): string {
  const fee = wardFee(ward);
  if (fee === undefined) return 'No delivery';
  return `${SHOP_NAME}: ¥${fee}`;
}

// @answer leaves `undefined` out of the declaration
declare global {
  const SHOP_NAME: string;
  function wardFee(ward: string): number;
}

export function quote(ward: string): string {
  const fee = wardFee(ward);
  if (fee === undefined) return 'No delivery';
  return `${SHOP_NAME}: ¥${fee}`;
}

// @answer gives `SHOP_NAME` a value of its own
declare global {
  var SHOP_NAME: string;
  function wardFee(ward: string): number | undefined;
}

globalThis.SHOP_NAME = 'Kata Bento';

export function quote(ward: string): string {
  const fee = wardFee(ward);
  if (fee === undefined) return 'No delivery';
  return `${SHOP_NAME}: ¥${fee}`;
}
