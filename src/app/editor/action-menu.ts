import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  input,
  output,
  viewChild,
  viewChildren,
} from '@angular/core';
import { Menu, MenuItem } from './help/editor-host';

const MARGIN_PX = 8;

/** A short list of things to do. As a dialog, it is clipped by no frame and gives the focus back. */
@Component({
  selector: 'kata-action-menu',
  template: `
    <dialog #dialog [attr.aria-label]="menu().label" (close)="closed.emit()">
      <div role="menu" [attr.aria-label]="menu().label">
        @for (item of menu().items; track $index) {
          <button
            #button
            type="button"
            role="menuitem"
            class="quiet"
            (click)="choose(item)"
            (keydown)="move($event, $index)"
          >
            <span [textContent]="item.label"></span>
            @if (item.shortcut) {
              <kbd class="muted" [textContent]="item.shortcut"></kbd>
            }
          </button>
        }
      </div>
    </dialog>
  `,
  styles: `
    dialog {
      width: max-content;
      max-width: min(30rem, 100vw - 2rem);
      margin: 0;
      padding: 0.25rem;
      border-radius: var(--radius);
      background: var(--sheet);
      box-shadow: 0 4px 16px rgb(0 0 0 / 20%);
    }
    dialog::backdrop {
      background: none;
    }
    button {
      display: flex;
      justify-content: space-between;
      gap: 1.5rem;
      width: 100%;
      text-align: start;
      overflow-wrap: anywhere;
      outline-offset: -2px;
    }
    kbd {
      flex: none;
      font-size: 0.75rem;
    }
    @media (pointer: coarse) {
      button {
        min-height: 2.75rem;
      }
    }
  `,
  host: { '(click)': 'closeIfOutside($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ActionMenu {
  /** What to list, and where. */
  readonly menu = input.required<Menu>();
  /** It closed, with or without a choice. */
  readonly closed = output();

  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly buttons = viewChildren<ElementRef<HTMLElement>>('button');

  constructor() {
    afterNextRender(() => {
      const dialog = this.dialog().nativeElement;
      const { left, bottom } = this.menu().anchor;
      const fit = (wanted: number, room: number): string =>
        `${Math.max(Math.min(wanted, room - MARGIN_PX), MARGIN_PX)}px`;
      dialog.showModal();
      dialog.style.left = fit(left, document.body.clientWidth - dialog.offsetWidth);
      dialog.style.top = fit(bottom, innerHeight - dialog.offsetHeight);
    });
  }

  protected choose(item: MenuItem): void {
    this.dialog().nativeElement.close();
    // The dialog's own event comes later, when the item may have opened another menu.
    this.closed.emit();
    item.run();
  }

  protected closeIfOutside({ target }: Event): void {
    if (target instanceof HTMLDialogElement) target.close();
  }

  protected move(event: KeyboardEvent, index: number): void {
    const targets: Partial<Record<string, number>> = {
      ArrowUp: index - 1,
      ArrowDown: (index + 1) % this.buttons().length,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.buttons().at(target)?.nativeElement.focus();
  }
}
