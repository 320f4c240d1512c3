// @answer uses a trigger
import {
  animate,
  type AnimationEvent,
  keyframes,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, output, signal } from '@angular/core';

export interface Ticket {
  id: number;
  dish: string;
}

export const TICKETS: readonly Ticket[] = [
  { id: 1, dish: 'Soba' },
  { id: 2, dish: 'Unagi' },
  { id: 3, dish: 'Oden' },
];

const fade = keyframes([
  style({ opacity: 1, offset: 0 }),
  style({ opacity: 0.4, offset: 0.25 }),
  style({ opacity: 0, offset: 1 }),
]);

@Component({
  selector: 'app-board',
  animations: [trigger('fade', [transition('waiting => going', animate(600, fade))])],
  template: `
    @for (row of rows(); track row.ticket.id) {
      <li [@fade]="row.stage()" (@fade.done)="done($event, row.ticket)">
        <button [disabled]="row.stage() === 'going'" (click)="row.stage.set('going')">
          {{ row.ticket.dish }}
        </button>
      </li>
    } @empty {
      <p>All served</p>
    }
  `,
})
export class Board {
  readonly served = output<Ticket>();
  readonly rows = signal(TICKETS.map((ticket) => ({ ticket, stage: signal('waiting') })));

  done(event: AnimationEvent, ticket: Ticket) {
    if (event.toState !== 'going') return;
    this.rows.update((rows) => rows.filter((row) => row.ticket !== ticket));
    this.served.emit(ticket);
  }
}

// @answer written from the task alone
import { Component, output, signal } from '@angular/core';

export interface Ticket {
  id: number;
  dish: string;
}

export const TICKETS: readonly Ticket[] = [
  { id: 1, dish: 'Soba' },
  { id: 2, dish: 'Unagi' },
  { id: 3, dish: 'Oden' },
];

@Component({
  selector: 'app-board',
  template: `
    <ul>
      @for (ticket of tickets(); track ticket.id) {
        <li [class.going]="going().includes(ticket)" (animationend)="gone(ticket)">
          <button [disabled]="going().includes(ticket)" (click)="serve(ticket)">
            {{ ticket.dish }}
          </button>
        </li>
      }
    </ul>
    @if (!tickets().length) {
      <p>All served</p>
    }
  `,
  styles: `
    .going {
      animation: fade 600ms linear forwards;
    }
    @keyframes fade {
      0% {
        opacity: 1;
      }
      25% {
        opacity: 0.4;
      }
      100% {
        opacity: 0;
      }
    }
  `,
})
export class Board {
  tickets = signal(TICKETS);
  going = signal<Ticket[]>([]);
  served = output<Ticket>();
  serve(ticket: Ticket) {
    this.going.update((all) => [...all, ticket]);
  }
  gone(ticket: Ticket) {
    this.tickets.update((all) => all.filter((t) => t !== ticket));
    this.served.emit(ticket);
  }
}
