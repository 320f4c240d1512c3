import { Signal, signal } from '@angular/core';
import { PageRun } from '../../compiler/program-run';
import { Look } from '../../compiler/sandbox/messages';
import { PageFrame } from '../../compiler/sandbox/page-frame';

/** Leaves the processor to a page that has just been shown. */
const SPARE_DELAY_MS = 100;

/**
 * The frame on show, and a spare one behind it that has already evaluated the packages. The next
 * program runs in the spare, and the two change places once it has drawn, so nothing flickers.
 */
export class FramePair {
  private readonly frontSlot = signal(0);
  private readonly shownPage = signal<PageRun | undefined>(undefined);
  private readonly contentHeight = signal<number | undefined>(undefined);
  private readonly threw = signal(false);
  private front?: PageFrame;
  private back?: { readonly frame: PageFrame; isUsed: boolean };
  private spareTimer?: ReturnType<typeof setTimeout>;
  private look: Look = { theme: 'light', language: 'en' };
  private title = '';

  /** Which of the two places holds the frame on show. */
  readonly slot: Signal<number> = this.frontSlot.asReadonly();
  readonly shown: Signal<PageRun | undefined> = this.shownPage.asReadonly();
  readonly height: Signal<number | undefined> = this.contentHeight.asReadonly();
  /** Whether the page on show threw before it was ready. */
  readonly failedToStart: Signal<boolean> = this.threw.asReadonly();

  constructor(private readonly places: () => readonly HTMLElement[]) {}

  /** Undefined shows nothing. */
  show(page: PageRun | undefined): void {
    if (!page) {
      this.close();
      return;
    }
    const back = this.prepare(page.prelude);
    back.isUsed = true;
    let threw = false;
    let height: number | undefined;
    back.frame.run(page.script, (message) => {
      page.receive(message);
      threw ||= message.kind === 'uncaught';
      if (message.kind === 'height') height = message.pixels;
      if (this.back === back && (message.kind === 'ready' || message.kind === 'done')) {
        this.swap(page);
        this.threw.set(threw);
      }
      if (this.front === back.frame) this.contentHeight.set(height);
    });
  }

  /** Gives both frames the page's theme and language, and a name for screen readers. */
  dress(look: Look, title: string): void {
    [this.look, this.title] = [look, title];
    for (const frame of [this.front, this.back?.frame]) {
      frame?.setLook(look);
      frame?.element.setAttribute('title', title);
    }
  }

  close(): void {
    clearTimeout(this.spareTimer);
    this.front?.close();
    this.back?.frame.close();
    this.front = this.back = undefined;
    this.shownPage.set(undefined);
  }

  private prepare(prelude: string): NonNullable<typeof this.back> {
    clearTimeout(this.spareTimer);
    if (this.back && !this.back.isUsed && this.back.frame.prelude === prelude) return this.back;
    this.back?.frame.close();
    const place = this.places()[1 - this.slot()] ?? document.body;
    const back = (this.back = { frame: new PageFrame(place, prelude), isUsed: false });
    this.dress(this.look, this.title);
    return back;
  }

  private swap(page: PageRun): void {
    this.front?.close();
    this.front = this.back?.frame;
    this.back = undefined;
    this.frontSlot.update((slot) => 1 - slot);
    this.shownPage.set(page);
    this.spareTimer = setTimeout(() => this.prepare(page.prelude), SPARE_DELAY_MS);
  }
}
