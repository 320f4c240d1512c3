import { Directive, output, signal } from '@angular/core';

/** Takes files that are dropped on an element. The innermost such element gets them. */
@Directive({
  selector: '[kataFileDrop]',
  host: {
    '[class.dropping]': 'isOver()',
    '(dragover)': 'hover($event)',
    '(dragleave)': 'isOver.set(false)',
    '(drop)': 'drop($event)',
  },
})
export class FileDrop {
  readonly kataFileDrop = output<File[]>();

  protected readonly isOver = signal(false);

  protected hover(event: DragEvent): void {
    this.isOver.set(claim(event));
  }

  protected drop(event: DragEvent): void {
    this.isOver.set(false);
    if (claim(event)) this.kataFileDrop.emit([...(event.dataTransfer?.files ?? [])]);
  }
}

/** Dragged text is left to the fields. */
function claim(event: DragEvent): boolean {
  if (!event.dataTransfer?.types.includes('Files')) return false;
  event.preventDefault();
  event.stopPropagation();
  return true;
}
