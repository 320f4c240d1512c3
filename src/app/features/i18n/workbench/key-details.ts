import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { TranslateParser } from '@ngx-translate/core';
import { TPipe } from '../../../core/i18n/pipes';
import { TextField } from '../../../ui/text-field';
import { translationOf } from './comparing/findings';
import { placeholdersIn } from './comparing/placeholders';
import { Row } from './comparing/rows';
import { explain } from './explain';
import { TranslationReview } from './translation-review';

/** One key in full: what is wrong with it, the ways to mend it, and how it will read. */
@Component({
  selector: 'kata-key-details',
  imports: [TextField, TPipe],
  templateUrl: './key-details.html',
  styles: `
    :host {
      overflow-wrap: anywhere;
    }
    h2 {
      font-size: 1rem;
    }
    ul {
      margin: 0;
      padding-inline-start: 1.2rem;
    }
    .fields {
      grid-template-columns: repeat(auto-fill, minmax(8rem, 1fr));
    }
    dd {
      min-height: 1.6em;
      min-height: 1lh;
      white-space: pre-wrap;
    }
  `,
  host: { class: 'card stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyDetails {
  readonly row = input.required<Row>();

  /** The library's own interpolation. It holds no state, so the app's language is untouched. */
  private readonly parser = inject(TranslateParser);
  private readonly samples = signal<ReadonlyMap<string, string>>(new Map());

  protected readonly review = inject(TranslationReview);
  protected readonly explanations = computed(() =>
    explain(this.row(), this.review.edits(), this.review.rows()),
  );
  protected readonly isEdited = computed(() => this.review.edits().has(this.row().key));
  protected readonly translation = computed(() => translationOf(this.row(), this.review.edits()));
  /** An app passes the parameters that its base text names, and no others. */
  protected readonly names = computed(() =>
    placeholdersIn(String(this.row().base.leaf?.value ?? this.translation())),
  );
  protected readonly previews = computed(() => {
    const params = Object.fromEntries(this.names().map((name) => [name, this.sampleOf(name)]));
    const fill = (value: unknown): string | undefined =>
      typeof value === 'string' ? this.parser.interpolate(value, params) : undefined;
    return { base: fill(this.row().base.leaf?.value), target: fill(this.translation()) };
  });

  protected sampleOf(name: string): string {
    return this.samples().get(name) ?? (/count|total|^n$/i.test(name) ? '3' : `‹${name}›`);
  }

  protected setSample(name: string, text: string): void {
    this.samples.update((samples) => new Map(samples).set(name, text));
  }
}
