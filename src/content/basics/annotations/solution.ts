export function quote(
  dish: string,
  guests: number,
  delivered: boolean,
) {
  const fee = delivered ? 300 : 0;
  return `${dish}: ${guests * 980 + fee} yen`;
}
