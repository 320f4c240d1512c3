import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { TPipe } from '../core/i18n/pipes';
import { SearchBox } from '../course/search/search-box';
import { Dialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { LoadProblem } from '../ui/load-problem';

@Component({
  selector: 'kata-search-button',
  imports: [Dialog, Icon, SearchBox, LoadProblem, TPipe],
  template: `
    <button
      type="button"
      class="quiet"
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+K Meta+K"
      [attr.aria-label]="'search.title' | t"
      (click)="dialog.open()"
    >
      <kata-icon name="search" />
      <span class="muted small">{{ 'search.title' | t }}</span>
    </button>
    <kata-dialog #dialog [heading]="'search.title' | t">
      @if (dialog.isOpen()) {
        @defer (on immediate) {
          <kata-search-box (followed)="dialog.close()" />
        } @error {
          <kata-load-problem />
        }
      }
    </kata-dialog>
  `,
  styles: `
    button {
      min-height: 2.5rem;
      font-size: 1rem;
    }
    @media (width < 40rem) {
      span {
        display: none;
      }
    }
  `,
  host: {
    '(document:keydown.control.k)': 'open($event)',
    '(document:keydown.meta.k)': 'open($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchButton {
  private readonly dialog = viewChild.required(Dialog);

  protected open(event: Event): void {
    // On a Mac, the editor uses Ctrl+K to delete to the end of the line.
    if (event.defaultPrevented) return;
    event.preventDefault();
    this.dialog().open();
  }
}
