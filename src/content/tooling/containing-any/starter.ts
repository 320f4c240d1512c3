export function savedGuests(text: string) {
  return JSON.parse(text).guests;
}

export function savedWards(text: string) {
  return JSON.parse(text).wards;
}
