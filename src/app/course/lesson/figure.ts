import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { I18n } from '../../core/i18n/i18n';
import { RichText } from '../../ui/rich-text';
import { figureIn } from '../content/figures';

/** A lesson's drawing, inline so that it takes the theme's colours. */
@Component({
  selector: 'kata-figure',
  imports: [RichText],
  template: `
    <figure data-testid="figure">
      <div [innerHTML]="svg()"></div>
      <figcaption class="small muted"><kata-rich-text [text]="caption()" /></figcaption>
    </figure>
  `,
  styleUrl: './figure.css',
  // Encapsulated styles would not reach markup that no template has drawn.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Figure {
  /** The text of the lesson's figures.xml. */
  readonly figures = input.required<string>();
  readonly name = input.required<string>();
  readonly caption = input.required<string>();

  private readonly sanitizer = inject(DomSanitizer);
  private readonly language = inject(I18n).language;

  /** The sanitizer drops all SVG. This is Kata's own, and a test limits it to shapes and text. */
  protected readonly svg = computed(() =>
    this.sanitizer.bypassSecurityTrustHtml(figureIn(this.figures(), this.name(), this.language())),
  );
}
