// @example lid
import {
  animate,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideAnimations } from '@angular/platform-browser/animations';

@Component({
  selector: 'app-bento',
  animations: [
    trigger('lid', [
      state('closed', style({ transform: 'none' })),
      state('open', style({ transform: 'translateX(110%)' })),
      transition('closed => open', animate('400ms ease-out')),
      transition('open => closed', animate('200ms ease-in')),
    ]),
  ],
  template: `
    <button (click)="lid.set('open')">Open</button>
    <button (click)="lid.set('closed')">Close</button>
    <p>Sushi <span [@lid]="lid()"></span></p>
  `,
  styles: `
    p { position: relative; width: 4em; padding: 1em }
    span { position: absolute; inset: 0; background: teal }
    p, span { border-radius: 8px; outline: 2px solid teal }
  `,
})
class Bento {
  lid = signal<'open' | 'closed'>('closed');
}

await bootstrapApplication(Bento, {
  providers: [provideAnimations()],
});
// @shows OpenClose Sushi

// @example notice
import {
  animate,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, signal } from '@angular/core';

const away = style({ opacity: 0, transform: 'translateY(1em)' });

@Component({
  selector: 'app-notice',
  animations: [
    trigger('rise', [
      transition(':enter', [away, animate('300ms ease-out')]),
      transition(':leave', animate('300ms ease-in', away)),
    ]),
  ],
  template: `
    <button (click)="shown.set(!shown())">Toggle</button>
    @if (shown()) {
      <p @rise>Order received</p>
    }
  `,
  styles: 'p { padding: 1em; background: teal; color: white }',
})
export class Notice {
  shown = signal(false);
}
// @shows Toggle

// @example typed
import {
  animate,
  state,
  style,
  transition,
} from '@angular/animations';

type Lid = 'open' | 'closed';

const look = (name: Lid, opacity: number) =>
  state(name, style({ opacity }));
const move = (from: Lid, to: Lid, ms: number) =>
  transition(`${from} => ${to}`, animate(ms));

const steps = [
  look('open', 0),
  transition('closed => opne', animate(400)),
  move('closed', 'opne', 400),
// @error 2345 17-23
// @en Argument of type '"opne"' is not assignable to parameter of type 'Lid'.
// @ja 型 '"opne"' の引数を型 'Lid' のパラメーターに割り当てることはできません。
];
