import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { PageHeader } from '../../ui/page-header';
import { MythCard } from './myth-card';
import { MYTHS } from './myths';
import { Predictions } from './predictions';

@Component({
  selector: 'kata-myths-page',
  imports: [MythCard, PageHeader, TPipe],
  template: `
    <kata-page-header
      [heading]="'myths.title' | t"
      [lead]="'myths.lead' | t: { total: myths.length }"
    />
    @for (myth of myths; track myth) {
      <kata-myth-card [myth]="myth" [number]="$index + 1" />
    }
    @let score = predictions.score();
    <div class="notice spread">
      {{ 'myths.score' | t: { right: score.right, answered: score.answered, total: myths.length } }}
      <button type="button" (click)="predictions.clear()">{{ 'myths.again' | t }}</button>
    </div>
  `,
  styles: ':host { --code-size: 0.8125rem; max-width: 46rem }',
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MythsPage {
  protected readonly myths = MYTHS;
  protected readonly predictions = inject(Predictions);
}
