import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { CodeView } from '../../ui/code/code-view';
import { LessonRecord } from '../progress/progress-data';

/** What the reader wrote for an exercise that has since been replaced. */
@Component({
  selector: 'kata-earlier-attempt',
  imports: [CodeView, TPipe],
  template: `
    <details data-testid="earlier-attempt">
      <summary>{{ 'exercise.earlier.title' | t }}</summary>
      <div class="stack tight">
        <p class="small muted">
          {{
            (record().passedWith === undefined
              ? 'exercise.earlier.kept'
              : 'exercise.earlier.passed'
            ) | t
          }}
        </p>
        @for (code of versions(); track code) {
          <kata-code-view class="code-frame" [code]="code" [label]="'exercise.earlier.title' | t" />
        }
      </div>
    </details>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EarlierAttempt {
  readonly record = input.required<LessonRecord>();

  protected readonly versions = computed(() => {
    const { draft, passedWith, replaced } = this.record();
    return [...new Set([draft, passedWith, replaced])].filter((code) => code !== undefined);
  });
}
