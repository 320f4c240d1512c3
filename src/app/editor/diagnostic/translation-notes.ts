import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MISTRANSLATIONS } from '../../../content/mistranslations';
import { TPipe } from '../../core/i18n/pipes';
import { RichText } from '../../ui/rich-text';

/** Says where the compiler's Japanese for a message misleads. It shows nothing for any other text. */
@Component({
  selector: 'kata-translation-notes',
  imports: [RichText, TPipe],
  template: `
    @for (note of notes(); track note) {
      <p data-testid="translation-note">
        <b>{{ 'diagnostic.translation' | t }}</b>&ngsp;<kata-rich-text [text]="note" />
      </p>
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TranslationNotes {
  readonly message = input.required<string>();

  protected readonly notes = computed(() =>
    Object.entries(MISTRANSLATIONS)
      .filter(([wording]) => this.message().includes(wording))
      .map(([, note]) => note),
  );
}
