// @answer relies on done coming before the next start
import {
  animate,
  type AnimationEvent,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, output, signal } from '@angular/core';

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
    @let resting = position() === 'open' ? 'Open' : 'Closed';
    <output>{{ moving() ? 'Moving' : resting }}</output>
    <p [@roll]="position()" (@roll.start)="moving.set(true)" (@roll.done)="done($event)"></p>
  `,
  styles: `
    p {
      height: 4em;
      background: teal;
      transform-origin: top;
    }
  `,
})
export class Shutter {
  position = signal<'open' | 'closed'>('closed');
  moving = signal(false);
  shut = output();

  toggle(): void {
    this.position.update((position) => (position === 'open' ? 'closed' : 'open'));
  }

  done(event: AnimationEvent): void {
    this.moving.set(false);
    if (event.totalTime > 0 && event.toState === 'closed' && this.position() === 'closed')
      this.shut.emit();
  }
}

// @answer written from the task alone
import {
  animate,
  type AnimationEvent,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, output, signal } from '@angular/core';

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
    <output>{{ moving() ? 'Moving' : position() === 'open' ? 'Open' : 'Closed' }}</output>
    <p
      [@roll]="position()"
      (@roll.start)="moving.set($event.fromState !== 'void')"
      (@roll.done)="done($event)"
    ></p>
  `,
  styles: `
    p {
      height: 4em;
      background: teal;
      transform-origin: top;
    }
  `,
})
export class Shutter {
  position = signal<'open' | 'closed'>('closed');

  moving = signal(false);
  shut = output<void>();

  done({ fromState, toState }: AnimationEvent) {
    if (fromState === 'void' || toState !== this.position()) return;
    this.moving.set(false);
    if (toState === 'closed') this.shut.emit();
  }

  toggle(): void {
    this.position.update((position) => (position === 'open' ? 'closed' : 'open'));
  }
}
