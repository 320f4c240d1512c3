import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { RichText } from '../../../ui/rich-text';
import { DesignEditor } from './design-editor';
import { DesignField } from './design-field';
import { POSE_FIELDS } from './design/design';
import { isHexColor, poseBefore } from './design/frames';

/** The properties of the selected keyframe. */
@Component({
  selector: 'kata-pose-form',
  imports: [DesignField, RichText, TPipe],
  templateUrl: './pose-form.html',
  styles: `
    .fields {
      grid-template-columns: repeat(auto-fill, minmax(6.5rem, 1fr));
    }
    input[type='color'] {
      height: 2.375rem;
      padding: 0.2rem;
    }
  `,
  host: { class: 'card stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PoseForm {
  protected readonly editor = inject(DesignEditor);
  protected readonly names = POSE_FIELDS;

  private readonly keyframe = this.editor.keyframe;

  protected readonly inherited = computed(() =>
    poseBefore(this.editor.design(), this.keyframe()?.offset ?? 0),
  );
  /** The picker takes six hex digits and nothing else. */
  protected readonly swatch = computed(() => {
    const color = this.keyframe()?.color ?? this.inherited().color ?? '';
    return isHexColor(color) ? color : '#808080';
  });
}
