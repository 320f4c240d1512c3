import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { TextField } from '../../../ui/text-field';

const WIDTH = 600;
const HEIGHT = 240;

@Component({
  selector: 'kata-signature-pad',
  imports: [TextField, TPipe],
  templateUrl: './signature-pad.html',
  styles:
    'canvas { width: 100%; outline: 1px solid var(--edge); background: white; cursor: crosshair; touch-action: none }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignaturePad {
  readonly signed = output<Blob>();

  private readonly canvas =
    viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');

  protected readonly size = { WIDTH, HEIGHT };
  protected readonly name = signal('');
  protected readonly hasInk = signal(false);
  protected readonly tried = signal(false);

  private get pen(): CanvasRenderingContext2D {
    const context = this.canvas().nativeElement.getContext('2d');
    if (!context) throw new Error('This browser cannot draw');
    return context;
  }

  protected draw(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    const { pen } = this;
    if (event.type === 'pointerdown') {
      pen.canvas.setPointerCapture(event.pointerId);
      pen.beginPath();
    }
    const scale = WIDTH / pen.canvas.clientWidth;
    pen.lineWidth = 4;
    pen.lineJoin = 'round';
    pen.lineTo(event.offsetX * scale, event.offsetY * scale);
    pen.stroke();
    if (event.type === 'pointermove') this.hasInk.set(true);
  }

  /** The way to sign without a pointer. An empty name clears. */
  protected write(name: string): void {
    this.pen.reset();
    this.pen.font = 'italic 64px serif';
    this.pen.fillText(name, 30, HEIGHT * 0.6, WIDTH - 60);
    this.name.set(name);
    this.hasInk.set(name.trim() !== '');
  }

  protected confirm(): void {
    this.tried.set(true);
    if (!this.hasInk()) return;
    this.pen.canvas.toBlob((image) => {
      if (image) this.signed.emit(image);
    });
  }
}
