import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { PageHeader } from '../../../ui/page-header';
import { RichText } from '../../../ui/rich-text';
import { ExampleCard } from './example-card';
import { EXAMPLES } from './examples';

@Component({
  selector: 'kata-gallery',
  imports: [ExampleCard, PageHeader, RichText, TPipe],
  template: `
    <div class="stack measure">
      <kata-page-header [heading]="'animations.title' | t" [lead]="'animations.lead' | t" />
      <p class="notice"><kata-rich-text [text]="'animations.deprecated' | t" /></p>
    </div>
    @for (example of examples; track example.name) {
      <kata-example-card [example]="example" />
    }
  `,
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Gallery {
  protected readonly examples = EXAMPLES;
}
