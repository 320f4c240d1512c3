import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import { LocalPipe, TPipe, YenPipe } from '../../../core/i18n/pipes';
import { RichText } from '../../../ui/rich-text';
import { TextEntry } from '../../../ui/text-entry';
import { total } from './order';
import { readOrder } from './read-order';

const GOOD = `{
  "ward": "minato",
  "guests": 12,
  "service": "buffet",
  "hours": [18, 20]
}`;

const SAMPLES = [
  { name: 'good', text: GOOD },
  { name: 'quoted', text: GOOD.replace('12', '"12"') },
  { name: 'broken', text: GOOD.replace('12,', '12') },
] as const;

@Component({
  selector: 'kata-order-reader',
  imports: [LocalPipe, RichText, TextEntry, TPipe, YenPipe],
  templateUrl: './order-reader.html',
  styles:
    'textarea { font-family: var(--mono); resize: vertical } dd { overflow-wrap: anywhere } dt { flex: none }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderReader {
  protected readonly samples = SAMPLES;
  protected readonly total = total;
  protected readonly text = signal<string>(GOOD);
  protected readonly reading = computed(() => readOrder(this.text()));

  protected quote(value: unknown): string {
    const json = JSON.stringify(value);
    return json.length > 40 ? `${json.slice(0, 40)}…` : json;
  }
}
