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
