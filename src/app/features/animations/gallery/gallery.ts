import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { ChapterPage } from '../../../course/chapter-page';
import { RichText } from '../../../ui/rich-text';
import { ExampleCard } from './example-card';
import { EXAMPLES } from './examples';

@Component({
  selector: 'kata-gallery',
  imports: [ChapterPage, ExampleCard, RichText, TPipe],
  template: `
    <kata-chapter-page chapter="animations">
      <p class="notice measure"><kata-rich-text [text]="'animations.deprecated' | t" /></p>
      @for (example of examples; track example.name) {
        <kata-example-card [example]="example" [isFirst]="$first" />
      }
    </kata-chapter-page>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Gallery {
  protected readonly examples = EXAMPLES;
}
