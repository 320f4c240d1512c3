export const quote = (ward: string) => {
  const yen = wardFee(ward);
  return typeof yen === 'number' ? SHOP_NAME + ': ¥' + yen : 'No delivery';
};

// @filename: legacy.d.ts
declare let SHOP_NAME: string;
declare let wardFee: (name: string) => undefined | number;
