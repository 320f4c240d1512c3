import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  input,
  Signal,
  signal,
  viewChild,
} from '@angular/core';
import { TPipe } from '../core/i18n/pipes';
import { Icon } from './icon';

/** A native modal dialog, which traps and returns focus by itself. */
@Component({
  selector: 'kata-dialog',
  imports: [Icon, TPipe],
  template: `
    <dialog
      #dialog
      [class]="placement()"
      [attr.aria-label]="heading()"
      (close)="opened.set(dialog.open)"
    >
      <div class="spread">
        <h2>{{ heading() }}</h2>
        <button
          type="button"
          class="quiet"
          [attr.aria-label]="'common.close' | t"
          (click)="close()"
        >
          <kata-icon name="close" />
        </button>
      </div>
      <ng-content />
    </dialog>
  `,
  styles: `
    dialog {
      width: min(38rem, 100vw - 1.5rem);
      max-width: none;
      margin-top: min(10vh, 5rem);
      padding: 1rem;
      border-radius: var(--radius);
    }
    .spread {
      margin-bottom: 0.75rem;
    }
    h2 {
      font-size: 1.15rem;
    }
    .drawer {
      width: min(19rem, 86vw);
      height: 100dvh;
      max-height: none;
      margin: 0;
      border-radius: 0;
    }
  `,
  // Safari lacks `closedby`. A drag that starts inside and ends outside must not close it.
  host: { '(pointerdown)': 'notePress($event)', '(click)': 'closeIfOutside($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Dialog {
  readonly heading = input.required<string>();
  readonly placement = input<'centre' | 'drawer'>('centre');

  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private wasPressedOutside = false;

  protected readonly opened = signal(false);
  readonly isOpen: Signal<boolean> = this.opened.asReadonly();

  open(): void {
    this.opened.set(true);
    this.dialog().nativeElement.showModal();
  }

  close(): void {
    this.dialog().nativeElement.close();
  }

  protected notePress(event: MouseEvent): void {
    this.wasPressedOutside = this.isOnBackdrop(event);
  }

  protected closeIfOutside(event: MouseEvent): void {
    if (this.wasPressedOutside && this.isOnBackdrop(event)) this.close();
  }

  private isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    const dialog = this.dialog().nativeElement;
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return target === dialog && (x < left || x > right || y < top || y > bottom);
  }
}
