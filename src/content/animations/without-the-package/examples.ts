// @example van
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-van',
  template: `
    <button (click)="away.set(!away())">Drive</button>
    <p [class.away]="away()" (transitionend)="arrive($event)">
      Van
    </p>
    Trips: {{ trips() }}
  `,
  styles: `
    p { width: 2em; padding: 0.5em; border-radius: 8px }
    p { background: teal; color: white }
    p { transition: transform 1s ease-in-out }
    .away { transform: translateX(10em) }
    @media (prefers-reduced-motion) {
      p { transition-duration: 1ms }
    }
  `,
})
export class Van {
  away = signal(false);
  trips = signal(0);

  arrive(event: TransitionEvent): void {
    if (event.propertyName !== 'transform') return;
    this.trips.update((trips) => trips + 1);
  }
}
// @shows Drive Van Trips: 0

// @example notice
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-notice',
  template: `
    <button (click)="shown.set(!shown())">Toggle</button>
    @if (shown()) {
      <p animate.enter="rise" animate.leave="fall">
        Order received
      </p>
    }
  `,
  styles: `
    p { padding: 1em; background: teal; color: white }
    .rise { animation: rise 400ms }
    .fall { animation: fall 300ms ease-in }
    @keyframes rise {
      0% { opacity: 0; transform: translateY(1em) }
      70% { opacity: 1; transform: translateY(-0.3em) }
    }
    @keyframes fall {
      100% { opacity: 0; transform: translateY(1em) }
    }
  `,
})
export class Notice {
  shown = signal(false);
}
// @shows Toggle

// @example mixed
import { trigger } from '@angular/animations';
import { Component } from '@angular/core';

@Component({
  selector: 'app-notice',
  animations: [trigger('fade', [])],
// @error NG2027 14-35
// @en A component cannot have both the '@Component.animations' property (legacy animations) and use 'animate.enter' or 'animate.leave' in the template.
// @ja A component cannot have both the '@Component.animations' property (legacy animations) and use 'animate.enter' or 'animate.leave' in the template.
  template: `<p animate.enter="rise">Order received</p>`,
})
export class Notice {}
