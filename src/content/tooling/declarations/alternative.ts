export const quote = (ward: string) => {
  const yen = wardFee(ward);
  return typeof yen === 'number' ? SHOP_NAME + ': ¥' + yen : 'No delivery';
};

// @filename: legacy.d.ts
declare let SHOP_NAME: string;
declare let wardFee: (name: string) => undefined | number;

// @answer written from the task alone
declare global {
  var SHOP_NAME: string;
  const wardFee: (ward: string) => number | undefined;
}

export function quote(ward: string) {
  const fee = wardFee(ward);
  return fee == null ? 'No delivery' : `${SHOP_NAME}: ¥${fee}`;
}
