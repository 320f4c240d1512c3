import {
  DestroyRef,
  DOCUMENT,
  effect,
  inject,
  Signal,
  signal,
} from '@angular/core';

/** Counts seconds down, but only while the tab can be seen. */
export class Countdown {
  private readonly left = signal(0);
  private readonly visible = signal(true);

  readonly seconds: Signal<number> = this.left.asReadonly();

  constructor() {
    const document = inject(DOCUMENT);
    const follow = (): void =>
      this.visible.set(document.visibilityState === 'visible');
    follow();
    document.addEventListener('visibilitychange', follow);
    inject(DestroyRef).onDestroy(() =>
      document.removeEventListener('visibilitychange', follow),
    );

    effect((onCleanup) => {
      const seconds = this.left();
      if (!this.visible() || seconds === 0) return;
      const timer = setTimeout(() => this.left.set(seconds - 1), 1000);
      onCleanup(() => clearTimeout(timer));
    });
  }

  start(seconds: number): void {
    this.left.set(seconds);
  }
}
