import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Phrase } from '../content/markdown';
import { HeadingText } from '../../ui';

/** The inside of a paragraph, heading or list item. */
@Component({
  selector: 'kata-phrases',
  imports: [HeadingText, RouterLink],
  template: `
    @for (phrase of phrases(); track $index) {
      @switch (phrase.kind) {
        @case ('text') {
          @if (isHeading()) {
            <kata-heading-text [text]="phrase.text" />
          } @else {
            <span [textContent]="phrase.text"></span>
          }
        }
        @case ('codespan') {
          <code [textContent]="phrase.text"></code>
        }
        @case ('strong') {
          <strong><kata-phrases [phrases]="phrase.phrases" /></strong>
        }
        @case ('em') {
          <em><kata-phrases [phrases]="phrase.phrases" /></em>
        }
        @case ('link') {
          <a [routerLink]="phrase.path" [queryParams]="phrase.query">
            <kata-phrases [phrases]="phrase.phrases" />
          </a>
        }
      }
    }
  `,
  styles: `
    code {
      padding: 0.1em 0.25em;
      border-radius: 3px;
      background: color-mix(in srgb, var(--ink) 6%, transparent);
      font-size: 0.85em;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Phrases {
  readonly phrases = input.required<readonly Phrase[]>();
  readonly isHeading = input(false);
}
