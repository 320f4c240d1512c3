import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { toLinkParts } from '../../../../compiler/share/share-link';
import { I18n } from '../../../../core/i18n/i18n';
import { TPipe } from '../../../../core/i18n/pipes';
import { CodeView } from '../../../../ui/code/code-view';
import { CopyButton } from '../../../../ui/copy-button';
import { RichText } from '../../../../ui/rich-text';
import { Tabs } from '../../../../ui/tabs';
import { Design } from '../design/design';
import { angularCode } from './angular-code';
import { angularProgram } from './angular-program';
import { cssCaveats, cssCode } from './css-code';
import { webCode } from './web-code';

const FORMS = {
  angular: { label: 'Angular', write: angularCode, language: 'ts' },
  css: { label: 'CSS', write: cssCode, language: 'css' },
  web: { label: 'element.animate()', write: webCode, language: 'ts' },
} as const;

@Component({
  selector: 'kata-export-panel',
  imports: [CodeView, CopyButton, RichText, RouterLink, Tabs, TPipe],
  templateUrl: './export-panel.html',
  styles: 'kata-code-view { height: 24rem; contain: strict }',
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExportPanel {
  readonly design = input.required<Design>();

  private readonly i18n = inject(I18n);

  protected readonly tabs = (['angular', 'css', 'web'] as const).map((value) => ({
    value,
    label: FORMS[value].label,
  }));
  protected readonly name = signal<keyof typeof FORMS>('angular');
  protected readonly form = computed(() => FORMS[this.name()]);
  protected readonly code = computed(() => this.form().write(this.design()));
  protected readonly caveats = computed(() => cssCaveats(this.design()));
  protected readonly link = computed(() => {
    const labels = {
      play: this.i18n.t('studio.export.play'),
      rewind: this.i18n.t('studio.export.rewind'),
    };
    return toLinkParts(angularProgram(this.design(), labels));
  });
}
