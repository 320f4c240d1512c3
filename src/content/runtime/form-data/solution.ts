export function toUpload(orderId: number, photos: File[]): FormData {
  if (photos.length > 3) throw new RangeError('Too many photos');
  const form = new FormData();
  form.append('orderId', String(orderId));
  for (const photo of photos) {
    if (photo.size > 1_000_000) throw new RangeError('Too large');
    form.append('photos', photo);
  }
  return form;
}

export function photoNames(form: FormData): string[] {
  return form
    .getAll('photos')
    .filter((value) => value instanceof File)
    .map((file) => file.name);
}
