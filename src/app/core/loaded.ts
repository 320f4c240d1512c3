import { computed, effect, Signal, signal, untracked } from '@angular/core';
import { describeFailure, LoadFailure } from './i18n/load-failure';

export interface Loaded<T> {
  readonly value: Signal<T | undefined>;
  readonly failure: Signal<LoadFailure | undefined>;
  readonly retry: () => void;
}

/**
 * A value that loads whenever `params` changes, or a reason and a way to try again. Angular's
 * `resource` would do, but it lands in the bundle that every page pays for.
 */
export function loaded<Params, T>(
  params: () => Params,
  load: (params: Params) => Promise<T>,
): Loaded<T> {
  const attempt = signal(0);
  const outcome = signal<{ value?: T; failure?: LoadFailure }>({});
  effect((onCleanup) => {
    attempt();
    const current = params();
    let isWanted = true;
    onCleanup(() => (isWanted = false));
    outcome.set({});
    untracked(() => load(current)).then(
      (value) => isWanted && outcome.set({ value }),
      (error: unknown) => isWanted && outcome.set({ failure: describeFailure(error) }),
    );
  });
  return {
    value: computed(() => outcome().value),
    failure: computed(() => outcome().failure),
    retry: () => attempt.update((count) => count + 1),
  };
}
