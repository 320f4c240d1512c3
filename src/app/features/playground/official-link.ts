import { ChangeDetectionStrategy, Component, effect, input, signal } from '@angular/core';
import { Program } from '../../compiler/program';
import { officialLink } from '../../compiler/share/official-playground';
import { TPipe } from '../../core/i18n/pipes';

/** Compressing more than this would be felt while typing. */
const EAGER_LENGTH = 10_000;

@Component({
  selector: 'kata-official-link',
  imports: [TPipe],
  template: `
    <a
      class="small"
      target="_blank"
      rel="noopener noreferrer"
      [href]="address()"
      (pointerenter)="refresh()"
      (focus)="refresh()"
    >
      {{ 'playground.openOfficial' | t }}
    </a>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OfficialLink {
  readonly program = input.required<Program>();

  protected readonly address = signal('');

  constructor() {
    effect(() => {
      if (this.program().code.length <= EAGER_LENGTH) this.refresh();
    });
  }

  protected refresh(): void {
    this.address.set(officialLink(this.program()));
  }
}
