import type en from '../../../assets/i18n/en.json';

/** The path to every text. A `{ one, other }` pair counts as one text. */
type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends
    string | { one: string; other: string }
    ? Key
    : `${Key}.${Paths<Tree[Key]>}`;
}[keyof Tree & string];

/** A key that en.json really has: any other fails the build. */
export type TranslationKey = Paths<typeof en>;

export type TranslationParams = Readonly<
  Record<string, string | number>
>;

/** A text to be worded later, in whichever language is current then. */
export interface Message {
  readonly key: TranslationKey;
  readonly params?: TranslationParams;
}
