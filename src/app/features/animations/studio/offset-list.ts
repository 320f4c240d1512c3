import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { RichText } from '../../../ui/rich-text';
import { DesignEditor } from './design-editor';
import { DesignField } from './design-field';

/** The timeline as text, and what is done about ends that stop short of 0 and 1. */
@Component({
  selector: 'kata-offset-list',
  imports: [DesignField, RichText, TPipe],
  template: `
    <fieldset>
      <legend>{{ 'studio.offsets' | t }}</legend>
      <div class="offsets">
        @for (keyframe of editor.design().keyframes; track $index) {
          <kata-design-field
            [class.selected]="$index === editor.selected()"
            [field]="{ name: 'offset', index: $index }"
            [label]="'studio.keyframe' | t: { number: $index + 1 }"
            (focusin)="editor.select($index)"
          />
        }
      </div>
    </fieldset>
    <div class="stack tight" role="status" data-testid="studio-closing">
      @let span = ends();
      @if (span.first > 0) {
        <p class="notice">{{ 'studio.opensLate' | t: { offset: span.first } }}</p>
      }
      @if (span.last < 1) {
        <p class="notice">
          <kata-rich-text [text]="'studio.endsEarly' | t: earlyEnd()" />
        </p>
      }
    </div>
  `,
  styles: `
    .offsets {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(6.5rem, 1fr));
      gap: 0.15rem;
      margin-inline: -0.3rem;
    }
    kata-design-field {
      padding: 0.2rem 0.3rem 0.3rem;
      border-radius: var(--radius);
    }
    .selected {
      background: var(--accent-wash);
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OffsetList {
  protected readonly editor = inject(DesignEditor);
  protected readonly ends = computed(() => {
    const offsets = this.editor.design().keyframes.map(({ offset }) => offset);
    return { first: Math.min(...offsets), last: Math.max(...offsets) };
  });
  protected readonly earlyEnd = computed(() => {
    const { duration } = this.editor.design();
    const offset = this.ends().last;
    return { offset, duration, shortened: Math.round(duration * offset ** 2) };
  });
}
