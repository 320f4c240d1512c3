import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, input, Type } from '@angular/core';
import { EventLog } from '../event-log';
import { EventTable } from '../event-table';

/** An example over a log of its own callbacks. */
@Component({
  selector: 'kata-logged-example',
  imports: [EventTable, NgComponentOutlet],
  providers: [{ provide: EventLog, useFactory: () => new EventLog() }],
  template: `
    <ng-container *ngComponentOutlet="component()" />
    <kata-event-table [entries]="log.entries()" />
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoggedExample {
  readonly component = input.required<Type<unknown>>();

  protected readonly log = inject(EventLog);
}
