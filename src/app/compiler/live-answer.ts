import { isPlatformBrowser } from '@angular/common';
import { computed, effect, inject, PLATFORM_ID, Signal, signal, untracked } from '@angular/core';
import { I18n } from '../core/i18n/i18n';
import { Compiler, failureOf } from './compiler';
import { Program } from './program';
import { CompilerFailure, Operations } from './protocol';

export interface LiveAnswer<T> {
  /** `ready` only while the answer is for the present program and language. */
  readonly state: Signal<'checking' | 'ready' | 'failed'>;
  /** The latest answer, which is out of date while `checking`. */
  readonly value: Signal<T | undefined>;
  readonly failure: Signal<CompilerFailure | undefined>;
  readonly retry: () => void;
  /** Asks again about the program that `value` is for, with the compiler's messages untranslated. */
  readonly inEnglish: () => Promise<T | undefined>;
}

/** Keeps asking the compiler about a changing program. An undefined program pauses it. */
export function liveAnswer<Name extends 'analyse' | 'emit'>(
  operation: Name,
  program: () => Program | undefined,
): LiveAnswer<ReturnType<Operations[Name]>> {
  type Value = ReturnType<Operations[Name]>;
  const compiler = inject(Compiler);
  const language = inject(I18n).language;
  const hasCompiler = isPlatformBrowser(inject(PLATFORM_ID));
  const noArguments = [] as Parameters<Operations[Name]>;
  const attempt = signal(0);
  const question = computed(() => ({
    program: hasCompiler ? program() : undefined,
    language: language(),
    attempt: attempt(),
  }));
  const outcome = signal<
    { question: ReturnType<typeof question>; value?: Value; failure?: CompilerFailure } | undefined
  >(undefined);
  const current = computed(() => (outcome()?.question === question() ? outcome() : undefined));

  // No delay is needed: a question that is overtaken while it waits never reaches the worker.
  effect((onCleanup) => {
    const asked = question();
    const controller = new AbortController();
    const ask = async (about: Program): Promise<void> => {
      const result = await compiler.ask(about, operation, noArguments, controller.signal).then(
        (value) => ({ value }),
        (error: unknown) => ({ failure: failureOf(error) }),
      );
      if (!controller.signal.aborted) outcome.set({ question: asked, ...result });
    };
    const { program: about } = asked;
    if (about) untracked(() => void ask(about));
    onCleanup(() => controller.abort());
  });

  return {
    state: computed(() => (!current() ? 'checking' : current()?.failure ? 'failed' : 'ready')),
    value: computed(() => outcome()?.value),
    failure: computed(() => current()?.failure),
    retry: () => attempt.update((count) => count + 1),
    inEnglish: async () => {
      const about = outcome()?.question.program;
      return about && compiler.ask(about, operation, noArguments, undefined, 'en');
    },
  };
}
