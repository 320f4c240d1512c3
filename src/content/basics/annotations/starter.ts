export function quote(dish, guests, delivered) {
  const fee = delivered ? 300 : 0;
  return `${dish}: ${guests * 980 + fee} yen`;
}
