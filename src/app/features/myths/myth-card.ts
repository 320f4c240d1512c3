import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LocalPipe, TPipe } from '../../core/i18n/pipes';
import { ExampleView } from '../../course/lesson/example-view';
import { HeadingText } from '../../ui/heading-text';
import { RichText } from '../../ui/rich-text';
import { Myth } from './myths';
import { Predictions, verdictOn } from './predictions';

@Component({
  selector: 'kata-myth-card',
  imports: [ExampleView, HeadingText, LocalPipe, RichText, RouterLink, TPipe],
  templateUrl: './myth-card.html',
  styles: 'h2 { font-size: 1.15rem; text-wrap: wrap } :host { gap: 0.75rem }',
  host: { class: 'stack', 'data-testid': 'myth' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MythCard {
  readonly myth = input.required<Myth>();
  readonly number = input.required<number>();

  protected readonly predictions = inject(Predictions);
  protected readonly choices = ['compiles', 'refused'] as const;
  protected readonly prediction = computed(() => this.predictions.about(this.myth()));
  protected readonly verdict = computed(() => verdictOn(this.myth()));
}
