import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { DesignEditor } from './design-editor';
import { DesignField } from './design-field';
import { EasingCurve } from './easing-curve';

const NAMED_EASINGS = ['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out'];

@Component({
  selector: 'kata-timing-form',
  imports: [DesignField, EasingCurve, TPipe],
  templateUrl: './timing-form.html',
  styles: `
    .easing {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 6.5rem;
      align-items: start;
      gap: 0.75rem;
    }
  `,
  host: { class: 'card stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimingForm {
  protected readonly editor = inject(DesignEditor);
  protected readonly scopes = ['step', 'run'] as const;
  protected readonly easing = computed(() => this.editor.design().easing);
  protected readonly samples = [...NAMED_EASINGS, 'cubic-bezier(0.3, 1.6, 0.6, 1)', 'steps(4)'];
}
