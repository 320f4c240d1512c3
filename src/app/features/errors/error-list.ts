import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { ERROR_TOPICS, EXPLAINED_ERRORS } from '../../course/error-pages';
import { PageHeader } from '../../ui/page-header';
import { ErrorLinks } from './error-links';

/** Every error that has a page, by topic. */
@Component({
  selector: 'kata-error-list',
  imports: [ErrorLinks, PageHeader, TPipe],
  template: `
    <kata-page-header [heading]="'errors.title' | t" [lead]="'errors.lead' | t">
      {{ 'shell.workshop' | t }}
    </kata-page-header>
    @for (topic of topics; track topic.title) {
      <section class="stack">
        <h2>{{ topic.title | t }}</h2>
        <kata-error-links [errors]="topic.errors" />
      </section>
    }
  `,
  host: { class: 'stack loose measure' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErrorList {
  protected readonly topics = ERROR_TOPICS.map((id) => ({
    title: `errors.topics.${id}` as const,
    errors: EXPLAINED_ERRORS.filter(({ topic }) => topic === id),
  }));
}
