// @answer remembers only the last ticket clicked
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
        @let going = fading().has(ticket);
        <li [class.going]="going" (animationend)="remove(ticket)">
          <button [disabled]="going" (click)="fade(ticket)">
            {{ ticket.dish }}
          </button>
        </li>
      }
    </ul>
    @if (tickets().length === 0) {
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
  served = output<Ticket>();
  tickets = signal(TICKETS);
  fading = signal<ReadonlySet<Ticket>>(new Set());

  fade(ticket: Ticket): void {
    this.fading.update(() => new Set([ticket]));
  }

  remove(ticket: Ticket): void {
    this.tickets.update((old) => old.filter((t) => t !== ticket));
    this.served.emit(ticket);
  }
}

// @answer tells the parent on the click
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
        @let going = fading().has(ticket);
        <li [class.going]="going" (animationend)="remove(ticket)">
          <button [disabled]="going" (click)="fade(ticket)">
            {{ ticket.dish }}
          </button>
        </li>
      }
    </ul>
    @if (tickets().length === 0) {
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
  served = output<Ticket>();
  tickets = signal(TICKETS);
  fading = signal<ReadonlySet<Ticket>>(new Set());

  fade(ticket: Ticket): void {
    this.fading.update((old) => new Set(old).add(ticket));
    this.served.emit(ticket);
  }

  remove(ticket: Ticket): void {
    this.tickets.update((old) => old.filter((t) => t !== ticket));
  }
}

// @answer removes every fading ticket when one has faded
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
        @let going = fading().has(ticket);
        <li [class.going]="going" (animationend)="remove(ticket)">
          <button [disabled]="going" (click)="fade(ticket)">
            {{ ticket.dish }}
          </button>
        </li>
      }
    </ul>
    @if (tickets().length === 0) {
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
  served = output<Ticket>();
  tickets = signal(TICKETS);
  fading = signal<ReadonlySet<Ticket>>(new Set());

  fade(ticket: Ticket): void {
    this.fading.update((old) => new Set(old).add(ticket));
  }

  remove(ticket: Ticket): void {
    this.tickets.update((old) => old.filter((t) => !this.fading().has(t)));
    this.served.emit(ticket);
  }
}
