import { Directive, ElementRef, inject, output } from '@angular/core';

/** Whether a key belongs to the IME. Safari ends the composition first, and marks the key only by its code. */
export function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells in Safari
  return event.isComposing || event.keyCode === 229;
}

/** `(kataText)` is `(input)` without the half-typed text of an IME composition. */
@Directive({
  selector: 'input[kataText], textarea[kataText]',
  host: { '(input)': 'onInput($event)', '(compositionend)': 'emit()', autocomplete: 'off' },
})
export class TextEntry {
  readonly kataText = output<string>();

  private readonly field = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  protected onInput(event: Event): void {
    if (!(event instanceof InputEvent && event.isComposing)) this.emit();
  }

  protected emit(): void {
    this.kataText.emit(this.field.value);
  }
}
