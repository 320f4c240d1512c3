import { Language, Name } from './language';

/**
 * How one language writes and orders things, by way of `Intl`.
 * Its objects are slow to make, so each is made once, when first used.
 */
export class Formats {
  private static readonly made: Partial<Record<Language, Formats>> = {};

  static of(language: Language): Formats {
    return (this.made[language] ??= new Formats(language));
  }

  private numbers?: Intl.NumberFormat;
  private currency?: Intl.NumberFormat;
  private days?: Intl.DateTimeFormat;
  private times?: Intl.DateTimeFormat;
  private plurals?: Intl.PluralRules;
  private collator?: Intl.Collator;

  private constructor(private readonly language: Language) {}

  number(value: number): string {
    this.numbers ??= new Intl.NumberFormat(this.language);
    return this.numbers.format(value);
  }

  yen(amount: number): string {
    this.currency ??= new Intl.NumberFormat(this.language, { style: 'currency', currency: 'JPY' });
    return this.currency.format(amount);
  }

  day(date: Date): string {
    // The business is in Tokyo, so a delivery day is the same day for every reader.
    this.days ??= new Intl.DateTimeFormat(this.language, {
      year: 'numeric',
      month: 'short',
      day: 'numeric',
      timeZone: 'Asia/Tokyo',
    });
    return this.days.format(date);
  }

  time(date: Date): string {
    this.times ??= new Intl.DateTimeFormat(this.language, { timeStyle: 'medium' });
    return this.times.format(date);
  }

  pluralForm(count: number): 'one' | 'other' {
    this.plurals ??= new Intl.PluralRules(this.language);
    return this.plurals.select(count) === 'one' ? 'one' : 'other';
  }

  compareNames(a: Name, b: Name): number {
    const field = this.language === 'ja' ? 'reading' : this.language;
    this.collator ??= new Intl.Collator(this.language, { numeric: true });
    return this.collator.compare(a[field], b[field]);
  }
}
