import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TPipe } from '../../../core/i18n/pipes';
import { SourceViewer } from '../../../ui/code/source-viewer';
import { RichText } from '../../../ui/rich-text';
import { EventLog } from '../event-log';
import { EventTable } from '../event-table';
import { Example } from './examples';

/** One example with its explanation, its source and a log of its own. */
@Component({
  selector: 'kata-example-card',
  imports: [EventTable, NgComponentOutlet, RichText, RouterLink, SourceViewer, TPipe],
  providers: [{ provide: EventLog, useFactory: () => new EventLog() }],
  templateUrl: './example-card.html',
  styles: ':host { --source-height: 17rem }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExampleCard {
  readonly example = input.required<Example>();

  protected readonly log = inject(EventLog);
}
