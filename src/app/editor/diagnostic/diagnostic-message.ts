import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { formatType, stepsOf } from './message-steps';

/** A compiler's message. A chain of reasons is laid out as steps that end in its cause. */
@Component({
  selector: 'kata-diagnostic-message',
  imports: [TPipe],
  templateUrl: './diagnostic-message.html',
  styleUrl: './diagnostic-message.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DiagnosticMessage {
  readonly message = input.required<string>();

  protected readonly steps = computed(() => stepsOf(this.message()));
  protected readonly isChain = computed(() => this.steps().some(({ isCause }) => isCause));
  protected readonly formatType = formatType;
}
