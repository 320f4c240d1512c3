import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Example } from '../content/examples';
import { Block } from '../content/lesson-text';
import { ExampleView } from './example-view';
import { Figure } from './figure';
import { Prose } from './prose';

/** Prose with its examples and figures in place. */
@Component({
  selector: 'kata-lesson-body',
  imports: [ExampleView, Figure, Prose],
  template: `
    @for (block of blocks(); track $index) {
      @switch (block.kind) {
        @case ('prose') {
          <kata-prose [markdown]="block.markdown" />
        }
        @case ('example') {
          @if (exampleNamed(block.name); as example) {
            <kata-example-view [example]="example" />
          }
        }
        @case ('figure') {
          <kata-figure [figures]="figures()" [name]="block.name" [caption]="block.caption" />
        }
      }
    }
  `,
  styles: ':host { gap: 1.25rem; }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LessonBody {
  readonly blocks = input.required<readonly Block[]>();
  readonly examples = input.required<readonly Example[]>();
  /** The text of a figures.xml. */
  readonly figures = input('');

  protected exampleNamed(name: string): Example | undefined {
    return this.examples().find((example) => example.name === name);
  }
}
