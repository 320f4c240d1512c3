import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { AllergenFilter } from './allergen-filter';
import { EnumObject } from './enum-object';
import { move, movesFrom, Status } from './status';

@Component({
  selector: 'kata-order-tracker',
  imports: [AllergenFilter, EnumObject, TPipe],
  templateUrl: './order-tracker.html',
  styleUrl: './order-tracker.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderTracker {
  // A template sees only the component's members.
  protected readonly Status = Status;
  protected readonly statuses = Object.values(Status);

  protected readonly status = signal(Status.Received);
  protected readonly moves = computed(() => movesFrom(this.status()));

  protected moveTo(next: Status): void {
    this.status.update((current) => move(current, next));
  }
}
