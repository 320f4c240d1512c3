import {
  animate,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-shutter',
  animations: [
    trigger('roll', [
      state('open', style({ transform: 'scaleY(0.1)' })),
      transition('open <=> closed', animate(800)),
    ]),
  ],
  template: `
    <button (click)="toggle()">Toggle</button>
    <output></output>
    <p [@roll]="position()"></p>
  `,
  styles: `
    p { height: 4em; background: teal; transform-origin: top }
  `,
})
export class Shutter {
  position = signal<'open' | 'closed'>('closed');

  toggle(): void {
    this.position.update((position) =>
      position === 'open' ? 'closed' : 'open',
    );
  }
}
