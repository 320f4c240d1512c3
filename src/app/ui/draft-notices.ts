import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TPipe } from '../core/i18n';
import { LinkedDraft } from '../core/sharing/linked-draft';
import { SaveNotice } from './save-notice';

/** Says when work is not being saved, when a link was refused, and when the open work is someone else's. */
@Component({
  selector: 'kata-draft-notices',
  imports: [SaveNotice, TPipe],
  template: `
    @let desk = draft().desk;
    <kata-save-notice [state]="desk.saved" />
    @if (draft().linkProblem(); as problem) {
      <p class="notice error" role="alert" [attr.data-testid]="problemTestId()">
        {{ problem.key | t: problem.params }}
      </p>
    }
    @if (desk.isVisiting()) {
      <div class="notice row">
        <p class="grow" role="status">{{ 'share.visiting' | t }}</p>
        <button type="button" (click)="draft().showDraft()">{{ 'share.backToDraft' | t }}</button>
        <button type="button" (click)="draft().showDraft(desk.work())">
          {{ 'share.adopt' | t }}
        </button>
      </div>
    }
  `,
  styles: ':host { display: contents }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DraftNotices<T> {
  readonly draft = input.required<LinkedDraft<T>>();
  readonly problemTestId = input<string>();
}
