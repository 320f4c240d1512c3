export function toUpload(orderId: number, photos: File[]): FormData {
  const form = new FormData();
  for (const photo of photos) form.set('photo', photo);
  form.set('orderId', String(orderId));
  return form;
}

export function photoNames(form: FormData) {
  return form.getAll('photos');
}
