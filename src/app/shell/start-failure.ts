import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
// Named imports, so that only these few texts are bundled.
import { loading as en } from '../../assets/i18n/en.json';
import { loading as ja } from '../../assets/i18n/ja.json';
import { LanguageFailure, LanguageSwitch } from '../core/i18n/language-switch';

/** Shown when no language file has loaded, so it cannot rely on one. */
@Component({
  selector: 'kata-start-failure',
  template: `
    <main class="stack" [lang]="failure().language">
      <h1>Kata</h1>
      <p class="notice error" role="alert">{{ text().noLanguage }} {{ reason() }}</p>
      <p>
        <button type="button" class="primary" (click)="retry()">{{ text().retry }}</button>
      </p>
    </main>
  `,
  styles: 'main { max-width: 32rem; margin: 20vh auto; padding: 1rem }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StartFailure {
  readonly failure = input.required<LanguageFailure>();

  private readonly language = inject(LanguageSwitch);

  protected readonly text = computed(() => ({ en, ja })[this.failure().language]);
  protected readonly reason = computed(() => {
    const { reason, status } = this.failure();
    return this.text().reasons[reason].replace('{{status}}', String(status));
  });

  protected retry(): void {
    this.language.dismissFailure();
    void this.language.start();
  }
}
