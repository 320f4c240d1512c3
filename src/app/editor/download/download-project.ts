import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { Compiler } from '../../compiler/compiler';
import { Program } from '../../compiler/program';
import { download } from '../../core/download';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { reportMissingScript } from '../../core/offline/release-events';

/** A button that hands over a program as a zipped project, to run on the reader's own computer. */
@Component({
  selector: 'kata-download-project',
  imports: [TPipe],
  template: `
    <button
      type="button"
      data-testid="download-project"
      [attr.aria-disabled]="state() === 'packing'"
      (click)="save()"
    >
      {{ 'editor.project.download' | t }}
    </button>
    @if (state() === 'failed') {
      <span class="small problem" role="alert">{{ 'editor.project.failed' | t }}</span>
    }
  `,
  styles: ':host { display: contents }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DownloadProject {
  /** Its `support` files go into the project too. */
  readonly program = input.required<Program>();

  private readonly compiler = inject(Compiler);
  private readonly i18n = inject(I18n);

  protected readonly state = signal<'idle' | 'packing' | 'failed'>('idle');

  protected async save(): Promise<void> {
    if (this.state() === 'packing') return;
    this.state.set('packing');
    const program = this.program();
    const [zip, outline] = await Promise.all([
      import('./zip-project').catch(reportMissingScript),
      this.compiler.ask(program, 'outline', []).catch(() => undefined),
    ]);
    this.state.set(zip && outline ? 'idle' : 'failed');
    if (!zip || !outline) return;
    const bytes = zip.zipProject(program, outline, this.i18n.t('editor.project.readme'));
    download(zip.ZIP_NAME, bytes, 'application/zip');
  }
}
