export const LANGUAGES = ['en', 'ja'] as const;

export type Language = (typeof LANGUAGES)[number];

/** Content, as opposed to interface text, that exists in every language. */
export type Localized = Readonly<Record<Language, string>>;

/** Kanji do not sort by sound, so a name also carries its reading in kana. */
export interface Name extends Localized {
  readonly reading: string;
}

export function isLanguage(value: unknown): value is Language {
  return LANGUAGES.some((language) => language === value);
}

/** Reads a tag such as `ja-JP`. `jp` is the country's code, but people mean the language. */
export function parseLanguage(tag: string | null | undefined): Language | undefined {
  const primary = tag?.trim().toLowerCase().split(/[-_]/)[0];
  if (primary === 'jp') return 'ja';
  return isLanguage(primary) ? primary : undefined;
}

/** The first of `tags` that Kata speaks, else English. */
export function chooseLanguage(tags: readonly (string | null | undefined)[]): Language {
  return tags.map(parseLanguage).find((language) => language !== undefined) ?? 'en';
}
