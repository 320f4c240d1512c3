import {
  animate,
  AnimationBuilder,
  AnimationEvent,
  AnimationFactory,
  AnimationPlayer,
  keyframes,
  style,
} from '@angular/animations';
import { DestroyRef, inject, Injectable, Signal, signal } from '@angular/core';
import { EventLog } from '../event-log';
import { Design } from './design/design';
import { angularSteps, TRIGGER } from './export/angular-steps';

interface BuiltAnimation {
  readonly design: Design;
  readonly element: HTMLElement;
  readonly factory: AnimationFactory;
}

/** Plays a design on Angular's engine. One player exists at a time, and each run gets a new one. */
@Injectable()
export class Playback {
  private readonly builder = inject(AnimationBuilder);
  private readonly currentState = signal<'idle' | 'playing' | 'paused'>('idle');
  private readonly position = signal(0);
  private loaded?: BuiltAnimation;
  private player?: AnimationPlayer;
  private frameRequest = 0;

  readonly log = new EventLog();
  /** `paused` is within a run, and `idle` between runs. */
  readonly state: Signal<'idle' | 'playing' | 'paused'> = this.currentState.asReadonly();
  /** From 0 to 1 along the keyframes, and below 0 during the delay. */
  readonly playhead: Signal<number> = this.position.asReadonly();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.release());
  }

  /** Shows a design from where the playhead is, playing if the last one was. */
  load(design: Design, element: HTMLElement): void {
    const { timing, styles } = angularSteps(design);
    const factory = this.builder.build(animate(timing, keyframes(styles.map((s) => style(s)))));
    this.loaded = { design, element, factory };
    const from = Math.max(0, this.playhead());
    if (this.state() === 'playing') {
      this.start(from);
    } else {
      this.renew();
      this.currentState.set('idle');
      this.seek(from);
    }
  }

  /** Resumes a paused run, and otherwise plays from the start. */
  play(): void {
    const playhead = this.playhead();
    if (this.state() === 'paused' && playhead < 1) this.run(playhead);
    else this.replay();
  }

  replay(): void {
    if (this.loaded) this.start(-this.loaded.design.delay / this.loaded.design.duration);
  }

  pause(): void {
    if (this.state() === 'playing') this.seek(this.playhead());
  }

  seek(playhead: number): void {
    cancelAnimationFrame(this.frameRequest);
    if (this.state() === 'playing') this.currentState.set('paused');
    this.player?.pause();
    this.place(playhead);
  }

  private start(playhead: number): void {
    const player = this.renew();
    // The engine passes an event that its types leave out. A built animation has no trigger of its own.
    const record = (event?: AnimationEvent): void =>
      event && this.log.record({ ...event, ...TRIGGER });
    player?.onStart(record);
    player?.onDone((event?: AnimationEvent) => {
      record(event);
      // Destroying an older player fires its done too.
      if (player !== this.player) return;
      cancelAnimationFrame(this.frameRequest);
      this.currentState.set('idle');
      this.position.set(1);
    });
    this.run(playhead);
  }

  private run(playhead: number): void {
    this.currentState.set('playing');
    this.player?.play();
    this.place(playhead);
    this.frameRequest = requestAnimationFrame(() => this.follow());
  }

  /** Called after every play and pause, because with a delay the engine rewinds on both. */
  private place(playhead: number): void {
    if (!this.loaded) return;
    const { delay, duration } = this.loaded.design;
    // The nudge keeps a rounding error from leaving the first keyframe inside the delay.
    const time = Math.max(0, delay + playhead * duration + (playhead === 0 && delay ? 1e-3 : 0));
    this.player?.setPosition(time / (delay + duration));
    this.position.set(playhead);
  }

  /** Reads the browser's clock: the player's `getPosition()` is wrong once any player has been destroyed. */
  private follow(): void {
    if (!this.loaded) return;
    const { element, design } = this.loaded;
    const times = element.getAnimations().map(({ currentTime }) => Number(currentTime));
    if (times.length > 0) this.position.set((Math.max(...times) - design.delay) / design.duration);
    this.frameRequest = requestAnimationFrame(() => this.follow());
  }

  private renew(): AnimationPlayer | undefined {
    this.release();
    return (this.player = this.loaded?.factory.create(this.loaded.element));
  }

  private release(): void {
    cancelAnimationFrame(this.frameRequest);
    this.player?.destroy();
    this.player = undefined;
  }
}
