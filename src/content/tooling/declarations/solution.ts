declare global {
  const SHOP_NAME: string;
  function wardFee(ward: string): number | undefined;
}

export function quote(ward: string): string {
  const fee = wardFee(ward);
  if (fee === undefined) return 'No delivery';
  return `${SHOP_NAME}: ¥${fee}`;
}
