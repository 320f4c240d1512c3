import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LocalPipe } from '../../core/i18n/pipes';
import { ExplainedError } from '../../course/error-pages';

/** Some errors, as links to their pages. */
@Component({
  selector: 'kata-error-links',
  imports: [LocalPipe, RouterLink],
  template: `
    <ul class="ruled">
      @for (error of errors(); track error.id) {
        <li>
          <a data-testid="error-link" [routerLink]="['/errors', error.id]">
            <samp>{{ error.name }}</samp> {{ error.title | local }}
          </a>
        </li>
      }
    </ul>
  `,
  styles: `
    ul > li {
      padding: 0;
    }
    a {
      display: flex;
      align-items: baseline;
      gap: 0.5rem;
      padding: 0.5rem;
      text-decoration: none;
      word-break: auto-phrase;
    }
    a:hover {
      background: var(--accent-wash);
    }
    samp {
      flex: 0 0 8ch;
      color: var(--ink-soft);
      font-size: 0.8125rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErrorLinks {
  readonly errors = input.required<readonly ExplainedError[]>();
}
