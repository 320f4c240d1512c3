import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { TPipe, YenPipe } from '../../core/i18n/pipes';
import { CodeView } from '../../ui/code/code-view';
import { locate } from '../../ui/code/locate';
import { RichText } from '../../ui/rich-text';
import { price, Service } from './demo/price';
import source from './demo/price.ts?raw' with { loader: 'text' };

/** Kata in miniature: a working form beside its source, with the lines that just ran marked. */
@Component({
  selector: 'kata-taster',
  imports: [CodeView, RichText, TPipe, YenPipe],
  templateUrl: './taster.html',
  styles: '.side-by-side { align-items: stretch } input[type=range] { height: 1.75rem; margin: 0 }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Taster {
  protected readonly source = source;
  protected readonly services: readonly Service[] = ['bento', 'buffet', 'tea'];
  protected readonly service = signal<Service>('buffet');
  protected readonly guests = signal(12);
  protected readonly total = computed(() => price(this.service(), this.guests()));
  protected readonly linesRun = computed(() => locate(source, `case '${this.service()}'`));
}
