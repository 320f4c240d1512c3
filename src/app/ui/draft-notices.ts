import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TPipe } from '../core/i18n/pipes';
import { ShareableDraft } from '../core/sharing/shareable-draft';
import { SaveNotice } from './save-notice';

/** Says when work is not being saved, when a link was refused, and when the open work is someone else's. */
@Component({
  selector: 'kata-draft-notices',
  imports: [SaveNotice, TPipe],
  template: `
    @let store = draft().store;
    <kata-save-notice [state]="store.saved" />
    @if (draft().linkProblem(); as problem) {
      <p class="notice error" role="alert" [attr.data-testid]="problemTestId()">
        {{ problem.key | t: problem.params }}
      </p>
    }
    @if (store.isFromLink()) {
      <div class="notice row">
        <p class="grow" role="status">{{ 'share.visiting' | t }}</p>
        <button type="button" (click)="draft().showDraft()">{{ 'share.backToDraft' | t }}</button>
        <button type="button" (click)="draft().showDraft(store.work())">
          {{ 'share.adopt' | t }}
        </button>
      </div>
    }
  `,
  styles: ':host { display: contents }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DraftNotices<T> {
  readonly draft = input.required<ShareableDraft<T>>();
  readonly problemTestId = input<string>();
}
