import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TPipe } from '../../../core/i18n/pipes';
import { DemoView } from '../../../course/demo/demo-view';
import { RichText } from '../../../ui/rich-text';
import { Example } from './examples';
import { LoggedExample } from './logged-example';

/** One example with its explanation, its source and a log of its own. */
@Component({
  selector: 'kata-example-card',
  imports: [DemoView, LoggedExample, NgComponentOutlet, RichText, RouterLink, TPipe],
  templateUrl: './example-card.html',
  styles: ':host { --source-height: 17rem }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExampleCard {
  readonly example = input.required<Example>();
  readonly isFirst = input(false);
}
