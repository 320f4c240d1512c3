import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { I18n } from '../core/i18n/i18n';
import { TPipe } from '../core/i18n/pipes';
import { LESSONS } from './lessons';

/** Previous and next, lesson by lesson through the whole course, ending at the myths. */
@Component({
  selector: 'kata-pager',
  imports: [RouterLink, TPipe],
  templateUrl: './pager.html',
  styles: `
    nav {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 0.75rem;
    }
    a {
      display: grid;
      align-content: start;
      padding: 0.6rem 0.9rem;
      text-decoration: none;
      overflow-wrap: anywhere;
    }
    a:hover {
      border-color: var(--accent);
    }
    [rel='next'] {
      grid-column: 2;
      text-align: end;
    }
    @media (width < 30rem) {
      nav > a[rel] {
        grid-column: 1 / -1;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Pager {
  readonly path = input.required<string>();

  private readonly i18n = inject(I18n);

  protected readonly links = computed(() => {
    const stops = [
      ...LESSONS.map(({ path, title, chapter }) => ({
        path,
        title: this.i18n.local(title),
        part: this.i18n.t(`${chapter}.title`),
      })),
      { path: 'myths', title: this.i18n.t('myths.title'), part: this.i18n.t('shell.workshop') },
    ];
    const index = stops.findIndex(({ path }) => path === this.path());
    return [
      { rel: 'prev', label: 'common.previous', stop: stops[index - 1] },
      { rel: 'next', label: 'common.next', stop: stops[index + 1] },
    ] as const;
  });
}
