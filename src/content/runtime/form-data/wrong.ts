// @answer uses `set`, which keeps only the last photo
export function toUpload(orderId: number, photos: File[]): FormData {
  if (photos.length > 3) throw new RangeError('Too many photos');
  const form = new FormData();
  form.append('orderId', String(orderId));
  for (const photo of photos) {
    if (photo.size > 1_000_000) throw new RangeError('Too large');
    form.set('photos', photo);
  }
  return form;
}

export function photoNames(form: FormData): string[] {
  return form
    .getAll('photos')
    .filter((value) => value instanceof File)
    .map((file) => file.name);
}

// @answer throws a plain Error for a large photo
export function toUpload(orderId: number, photos: File[]): FormData {
  if (photos.length > 3) throw new RangeError('Too many photos');
  const form = new FormData();
  form.append('orderId', String(orderId));
  for (const photo of photos) {
    if (photo.size > 1_000_000) throw new Error('Too large');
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

// @answer asserts that every value is a file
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
  return form.getAll('photos').map((file) => (file as File).name);
}

// @answer sends the names instead of the files
export function toUpload(orderId: number, photos: File[]): FormData {
  if (photos.length > 3) throw new RangeError('Too many photos');
  const form = new FormData();
  form.append('orderId', String(orderId));
  for (const photo of photos) {
    if (photo.size > 1_000_000) throw new RangeError('Too large');
    form.append('photos', photo.name);
  }
  return form;
}

export function photoNames(form: FormData): string[] {
  return form
    .getAll('photos')
    .filter((value) => value instanceof File)
    .map((file) => file.name);
}
