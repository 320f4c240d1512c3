import {
  Binding,
  ChangeDetectionStrategy,
  Component,
  effect,
  input,
  Type,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { loaded } from '../core/loaded';
import { LoadProblem } from './load-problem';

/** A component that is not yet downloaded, and the inputs and outputs to give it. */
export interface LazyPart {
  readonly load: () => Promise<Type<unknown>>;
  readonly bindings: Binding[];
}

/**
 * Downloads a component and shows it, with its own content until then. `@defer` would do, but
 * its runtime lands in the bundle that every page pays for.
 */
@Component({
  selector: 'kata-lazy-view',
  imports: [LoadProblem],
  template: `
    <ng-template #place />
    @if (component.failure()) {
      <kata-load-problem />
    } @else if (!component.value()) {
      <ng-content />
    }
  `,
  styles: ':host { display: contents }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LazyView {
  readonly part = input.required<LazyPart>();

  private readonly place = viewChild.required('place', { read: ViewContainerRef });

  protected readonly component = loaded(this.part, ({ load }) => load());

  constructor() {
    effect((onCleanup) => {
      const type = this.component.value();
      if (!type) return;
      const { bindings } = this.part();
      const shown = untracked(() => this.place().createComponent(type, { bindings }));
      onCleanup(() => shown.destroy());
    });
  }
}
