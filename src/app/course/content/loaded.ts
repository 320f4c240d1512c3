import { computed, resource, Signal } from '@angular/core';
import { describeFailure, LoadFailure } from '../../core/i18n/load-failure';

export interface Loaded<T> {
  readonly value: Signal<T | undefined>;
  readonly failure: Signal<LoadFailure | undefined>;
  readonly retry: () => void;
}

/** A resource as templates want it: a value, or a reason and a way to try again. */
export function loaded<Params, T>(
  params: () => Params,
  load: (params: Params) => Promise<T>,
): Loaded<T> {
  const outcome = resource({
    params,
    loader: (request): Promise<{ value?: T; failure?: LoadFailure }> =>
      load(request.params).then(
        (value) => ({ value }),
        (error: unknown) => ({ failure: describeFailure(error) }),
      ),
  });
  return {
    value: computed(() => outcome.value()?.value),
    failure: computed(() => (outcome.isLoading() ? undefined : outcome.value()?.failure)),
    retry: () => outcome.reload(),
  };
}
