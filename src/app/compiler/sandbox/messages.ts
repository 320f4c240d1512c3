export type Level = 'log' | 'warn' | 'error';

export interface OutputLine {
  /**
   * A `table` has a row on each line of `text`, with tabs between cells. `clear` hides what came
   * before it. `dom` and `network` mean that the sandbox lacks what `text` names.
   */
  readonly kind: Level | 'table' | 'clear' | 'uncaught' | 'dom' | 'network';
  readonly text: string;
  /** Where an uncaught error arose: the 1-based line of the whole buffer. */
  readonly line?: number;
}

export type GuestMessage =
  | OutputLine
  /** A heartbeat, with how much of its allowance for being busy the program has used. */
  | { readonly kind: 'alive'; readonly busyMs: number }
  | { readonly kind: 'flood' | 'done' };

export type Send = (message: GuestMessage) => void;

/** `timeout` stops a program that stays busy, and `expired` one that is still waiting. */
export type RunEnd = 'done' | 'timeout' | 'expired' | 'flood' | 'cancelled';
