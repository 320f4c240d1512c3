export function quote(ward: string): string {
  const fee = wardFee(ward);
  return `${SHOP_NAME}: ¥${fee}`;
}
