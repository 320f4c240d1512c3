export const quote = (ward: string) => {
  const yen = globalThis.wardFee(ward);
  return typeof yen === 'number' ? SHOP_NAME + ': ¥' + yen : 'No delivery';
};

// @filename: legacy.d.ts
declare var SHOP_NAME: string;
declare var wardFee: (name: string) => undefined | number;
