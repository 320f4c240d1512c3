import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TPipe } from '../core/i18n/pipes';
import { SharedLink } from '../core/sharing/shareable-draft';

/** A link that was just made, selectable in case the clipboard refused it. */
@Component({
  selector: 'kata-share-result',
  imports: [TPipe],
  template: `
    <label class="notice field">
      <span role="status">{{ (link().copied ? 'share.copied' : 'share.copyByHand') | t }}</span>
      <input #field readonly [value]="link().address" (focus)="field.select()" />
    </label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShareResult {
  readonly link = input.required<SharedLink>();
}
