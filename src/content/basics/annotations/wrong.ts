// @answer lets `dish` be anything
export function quote(dish: unknown, guests: number, delivered: boolean) {
  const fee = delivered ? 300 : 0;
  return `${dish}: ${guests * 980 + fee} yen`;
}

// @answer makes `delivered` optional
export function quote(dish: string, guests: number, delivered?: boolean) {
  const fee = delivered ? 300 : 0;
  return `${dish}: ${guests * 980 + fee} yen`;
}

// @answer charges the fee for each guest
export function quote(dish: string, guests: number, delivered: boolean) {
  const fee = delivered ? 300 : 0;
  return `${dish}: ${guests * (980 + fee)} yen`;
}
