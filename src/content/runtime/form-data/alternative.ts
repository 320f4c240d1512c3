export const toUpload = (orderId: number, photos: readonly File[]) => {
  if (photos.length >= 4 || photos.some(({ size }) => size > 1e6)) throw new RangeError();
  const form = new FormData();
  form.set('orderId', `${orderId}`);
  photos.forEach((photo) => form.append('photos', photo, photo.name));
  return form;
};

export const photoNames = (form: FormData) =>
  [...form].flatMap(([field, value]) =>
    field === 'photos' && typeof value !== 'string' ? [value.name] : [],
  );

// @answer written from the task alone
export function toUpload(orderId: number, photos: readonly File[]) {
  if (photos.length > 3) throw new RangeError('Too many photos');
  const form = new FormData();
  form.append('orderId', `${orderId}`);
  photos.forEach((photo) => {
    if (photo.size > 1e6) throw new RangeError(`${photo.name} is too big`);
    form.append('photos', photo, photo.name);
  });
  return form;
}

export function photoNames(form: FormData) {
  return form
    .getAll('photos')
    .filter((entry) => typeof entry !== 'string')
    .map((file) => (file as File).name);
}
