import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { LogEntry } from './event-log';

@Component({
  selector: 'kata-event-table',
  imports: [TPipe],
  templateUrl: './event-table.html',
  styleUrl: './event-table.css',
  host: {
    class: 'table-box',
    role: 'log',
    tabindex: '0',
    '[attr.aria-label]': "i18n.t('animations.log.title')",
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EventTable {
  readonly entries = input.required<readonly LogEntry[]>();

  protected readonly i18n = inject(I18n);

  constructor() {
    const box = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      if (this.entries().length > 0) box.scrollTop = box.scrollHeight;
    });
  }
}
