import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

/** A file input that looks like a button, and speaks the page's language instead of the browser's. */
@Component({
  selector: 'kata-file-button',
  template: `
    <label class="button">
      <ng-content />
      <input
        #field
        type="file"
        [multiple]="multiple()"
        [attr.data-testid]="testId()"
        (change)="take(field)"
      />
    </label>
  `,
  styles: `
    label {
      position: relative;
    }
    label:has(:focus-visible) {
      outline: 2px solid var(--accent);
      outline-offset: 2px;
    }
    input {
      position: absolute;
      inset: 0;
      min-height: 0;
      opacity: 0;
      pointer-events: none;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileButton {
  readonly testId = input.required<string>();
  readonly multiple = input(false);
  readonly picked = output<File[]>();

  protected take(field: HTMLInputElement): void {
    this.picked.emit([...(field.files ?? [])]);
    // Otherwise picking the same file again would fire nothing.
    field.value = '';
  }
}
