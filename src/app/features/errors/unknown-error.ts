import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { parseCodeId } from '../../compiler/analysis';
import { TPipe } from '../../core/i18n/pipes';
import { errorName, EXPLAINED_ERRORS } from '../../course/error-pages';
import { PageHeader } from '../../ui/page-header';
import { RichText } from '../../ui/rich-text';
import { ErrorLinks } from './error-links';

const NEIGHBOURS = 5;

/** TypeScript numbers its messages by the thousand. */
const FAMILIES: Partial<Record<number, 'syntax' | 'types' | 'options' | 'strict' | 'javascript'>> =
  { 1: 'syntax', 2: 'types', 5: 'options', 6: 'options', 7: 'strict', 8: 'javascript' };

/** For a code that has no page: what its number says, how to read it, and its neighbours. */
@Component({
  selector: 'kata-unknown-error',
  imports: [ErrorLinks, PageHeader, RichText, RouterLink, TPipe],
  templateUrl: './unknown-error.html',
  styles: 'h2 { margin-top: 1.25rem } ol { margin: 0; padding-inline-start: 1.4rem }',
  host: { class: 'stack measure' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UnknownError {
  /** Undefined when the address holds no code at all. */
  readonly id = input<string>();

  protected readonly code = computed(() => {
    const id = this.id();
    if (!id) return undefined;
    const number = parseCodeId(id);
    const distance = (other: string): number => Math.abs(parseCodeId(other) - number);
    return {
      name: errorName(id),
      family: number < 0 ? ('angular' as const) : FAMILIES[Math.floor(number / 1000)],
      neighbours: [...EXPLAINED_ERRORS]
        .sort((a, b) => distance(a.id) - distance(b.id))
        .slice(0, NEIGHBOURS),
    };
  });
  protected readonly steps = ['first', 'last', 'small'] as const;
}
