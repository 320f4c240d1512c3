// @example log
import {
  animate,
  type AnimationEvent,
  state,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-van',
  animations: [
    trigger('slide', [
      state('right', style({ transform: 'translateX(10em)' })),
      transition('left <=> right', animate('1s ease-in-out')),
    ]),
  ],
  template: `
    <button (click)="away.set(!away())">Drive</button>
    <p
      [@slide]="away() ? 'right' : 'left'"
      (@slide.start)="note($event)"
      (@slide.done)="note($event)"
    >
      Van
    </p>
    @for (line of lines(); track $index) {
      <div>{{ line }}</div>
    }
  `,
  styles: `
    p { width: 2em; padding: 0.5em; border-radius: 8px }
    p { background: teal; color: white }
  `,
})
export class Van {
  away = signal(false);
  lines = signal<readonly string[]>([]);

  note(event: AnimationEvent): void {
    const { phaseName, fromState, toState, totalTime } = event;
    const change = `${fromState} => ${toState}`;
    const line = `${phaseName}: ${change}, ${totalTime} ms`;
    this.lines.update((lines) => [...lines.slice(-3), line]);
  }
}
// @shows Drive Van start: void => left, 0 ms done: void => left, 0 ms

// @example global
function arrived(event: AnimationEvent): boolean {
  return event.toState === 'right';
// @error 2339 15-22
// @en Property 'toState' does not exist on type 'AnimationEvent'.
// @ja プロパティ 'toState' は型 'AnimationEvent' に存在しません。
}
