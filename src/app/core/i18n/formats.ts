import { Language, Name } from './language';

/** How one language writes and orders things, by way of `Intl`. */
export class Formats {
  private static readonly made: Partial<Record<Language, Formats>> = {};

  /** Each is made once, because `Intl` objects are slow to make. */
  static of(language: Language): Formats {
    return (this.made[language] ??= new Formats(language));
  }

  private readonly numbers: Intl.NumberFormat;
  private readonly currency: Intl.NumberFormat;
  private readonly days: Intl.DateTimeFormat;
  private readonly times: Intl.DateTimeFormat;
  private readonly lists: Intl.ListFormat;
  private readonly plurals: Intl.PluralRules;
  private readonly collator: Intl.Collator;

  private constructor(private readonly language: Language) {
    this.numbers = new Intl.NumberFormat(language);
    this.currency = new Intl.NumberFormat(language, { style: 'currency', currency: 'JPY' });
    // The business is in Tokyo, so a delivery day is the same day for every reader.
    this.days = new Intl.DateTimeFormat(language, {
      year: 'numeric',
      month: 'short',
      day: 'numeric',
      timeZone: 'Asia/Tokyo',
    });
    this.times = new Intl.DateTimeFormat(language, { timeStyle: 'medium' });
    this.lists = new Intl.ListFormat(language);
    this.plurals = new Intl.PluralRules(language);
    this.collator = new Intl.Collator(language, { numeric: true });
  }

  number(value: number): string {
    return this.numbers.format(value);
  }

  yen(amount: number): string {
    return this.currency.format(amount);
  }

  day(date: Date): string {
    return this.days.format(date);
  }

  time(date: Date): string {
    return this.times.format(date);
  }

  list(items: readonly string[]): string {
    return this.lists.format(items);
  }

  pluralForm(count: number): 'one' | 'other' {
    return this.plurals.select(count) === 'one' ? 'one' : 'other';
  }

  compareNames(a: Name, b: Name): number {
    const field = this.language === 'ja' ? 'reading' : this.language;
    return this.collator.compare(a[field], b[field]);
  }
}
