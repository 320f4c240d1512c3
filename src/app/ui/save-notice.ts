import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { download } from '../core/download';
import { TPipe } from '../core/i18n/pipes';
import { SavedState } from '../core/storage/saved-state';

/** Says when work is not being saved, and offers the ways out. */
@Component({
  selector: 'kata-save-notice',
  imports: [TPipe],
  templateUrl: './save-notice.html',
  host: { '[hidden]': '!state().problem()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SaveNotice {
  readonly state = input.required<Pick<SavedState<unknown>, 'problem' | 'overwrite' | 'rawText'>>();

  protected startAfresh(): void {
    download('kata-damaged-data.txt', this.state().rawText(), 'text/plain');
    this.state().overwrite();
  }
}
