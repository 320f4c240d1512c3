export class Bento {
  private recipe = 'house';
  grams = 450;
}

export const fitsOnBicycle = (load: readonly { readonly grams: number }[]) =>
  load.reduce((room, { grams }) => room - grams, 8000) >= 0;
