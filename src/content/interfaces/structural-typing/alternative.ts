export class Bento {
  #recipe = 'house';
  grams = 450;
}

export const fitsOnBicycle = (load: readonly { readonly grams: number }[]) =>
  load.reduce((room, { grams }) => room - grams, 8000) >= 0;

// @answer written from the task alone
export class Bento {
  private recipe = 'house';
  grams = 450;
}

export const fitsOnBicycle = (load: ReadonlyArray<Pick<Bento, 'grams'>>) =>
  load.reduce((total, { grams }) => total + grams, 0) <= 8_000;
