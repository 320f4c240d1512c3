import { afterNextRender, DestroyRef, Directive, ElementRef, inject, output } from '@angular/core';

const MARGIN = '300px';

/** A new page is drawn just before it is scrolled to its top, and that moment must not count. */
const DWELL_MS = 200;

/** Says once that its element is nearing the screen, unless the reader has asked to save data. */
@Directive({ selector: '[kataPreloadWhenNear]' })
export class PreloadWhenNear {
  readonly kataPreloadWhenNear = output();

  private observer?: IntersectionObserver;
  private timer?: ReturnType<typeof setTimeout>;

  constructor() {
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    afterNextRender(() => {
      const { connection } = navigator as { connection?: { saveData?: boolean } };
      if (connection?.saveData) return;
      this.observer = new IntersectionObserver((entries) => this.notice(entries), {
        rootMargin: MARGIN,
      });
      this.observer.observe(element);
    });
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  private notice(entries: readonly IntersectionObserverEntry[]): void {
    clearTimeout(this.timer);
    if (!entries.at(-1)?.isIntersecting) return;
    this.timer = setTimeout(() => {
      this.stop();
      this.kataPreloadWhenNear.emit();
    }, DWELL_MS);
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.observer?.disconnect();
  }
}
