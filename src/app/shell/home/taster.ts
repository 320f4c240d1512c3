import { ChangeDetectionStrategy, Component, computed, viewChild } from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { DemoView } from '../../course/demo/demo-view';
import { locate } from '../../ui/code/locate';
import { RichText } from '../../ui/rich-text';
import { PriceForm } from './demo/price-form';
import { TASTER_DEMO } from './taster-demo';

/** Kata in miniature: a working form beside its source, with the lines that just ran marked. */
@Component({
  selector: 'kata-taster',
  imports: [DemoView, PriceForm, RichText, TPipe],
  template: `
    <kata-demo #view [demo]="demo" [marked]="linesRun()">
      <kata-price-form />
      <p slot="caption" class="small muted">
        @if (!view.isEditing()) {
          {{ 'home.marked' | t }}
        }
        <kata-rich-text [text]="'home.caption' | t" />
      </p>
    </kata-demo>
  `,
  styles: ':host { --source-height: calc(12 * 1.65 * var(--code-size) + 1.6rem) }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Taster {
  private readonly form = viewChild.required(PriceForm);

  protected readonly demo = TASTER_DEMO;
  protected readonly linesRun = computed(() =>
    locate(TASTER_DEMO.tour[0].code, `case '${this.form().service()}'`),
  );
}
