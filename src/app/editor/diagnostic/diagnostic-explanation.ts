import { ChangeDetectionStrategy, Component, inject, input, resource } from '@angular/core';
import { RouterLink } from '@angular/router';
import { codeId, codeName } from '../../compiler/analysis';
import { ContentFiles } from '../../core/content-files';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { RichText } from '../../ui/rich-text';
import { parseErrorText } from './error-text';

/** An error's one-line explanation, and a link to its page. */
@Component({
  selector: 'kata-diagnostic-explanation',
  imports: [RichText, RouterLink, TPipe],
  template: `
    @if (summary.hasValue()) {
      <kata-rich-text [text]="summary.value()" />
    } @else {
      {{ (summary.error() ? 'diagnostic.unavailable' : 'diagnostic.loading') | t }}
    }
    <a [routerLink]="['/errors', codeId(code())]">{{
      'diagnostic.more' | t: { code: codeName(code()) }
    }}</a>
  `,
  styles: 'a { display: block; width: fit-content; padding-block: 0.15rem; }',
  host: { role: 'status', 'data-testid': 'diagnostic-explanation' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DiagnosticExplanation {
  readonly code = input.required<number>();

  private readonly files = inject(ContentFiles);
  private readonly language = inject(I18n).language;

  protected readonly summary = resource({
    params: () => ({ id: codeId(this.code()), name: `${this.language()}.md` as const }),
    loader: async ({ params: { id, name } }) =>
      parseErrorText((await this.files.read(`errors/${id}`, [name]))[name]).summary,
  });
  protected readonly codeId = codeId;
  protected readonly codeName = codeName;
}
