export type Level = 'log' | 'warn' | 'error';

export interface OutputLine {
  /**
   * A `table` has a row on each line of `text`, with tabs between cells. `clear` hides what came
   * before it. `network` means that the program tried to reach the origin in `text`.
   */
  readonly kind: Level | 'table' | 'clear' | 'uncaught' | 'network';
  readonly text: string;
  /** Where an uncaught error arose: the 1-based line of the whole buffer. */
  readonly line?: number;
}

export type GuestMessage =
  | OutputLine
  /** A heartbeat, with how much of its allowance for being busy the program has used. */
  | { readonly kind: 'alive'; readonly busyMs: number }
  /** From a page: how tall its content is. */
  | { readonly kind: 'height'; readonly pixels: number }
  /** `ready` means that a page is worth showing, and `done` that nothing is left to wait for. */
  | { readonly kind: 'flood' | 'timeout' | 'left' | 'ready' | 'done' };

/** The theme and language that a page follows. */
export interface Look {
  readonly theme: 'light' | 'dark';
  readonly language: string;
}

/** What a page's frame is told. */
export type HostMessage =
  | { readonly kind: 'script'; readonly text: string }
  | ({ readonly kind: 'look' } & Look)
  | { readonly kind: 'ping' };

/** An export of one of the program's modules. */
export interface ShownComponent {
  readonly path: string;
  readonly name: string;
}

/** What a program is given to run with. */
export interface RunSetup {
  /** What `fetch` can get, by path. */
  readonly files: Readonly<Record<string, string>>;
  readonly shown?: ShownComponent;
}

/** A program, ready for the sandbox. */
export interface Bundle {
  readonly script: string;
  /** For a program that needs a page: the script to run first, which depends only on its packages. */
  readonly prelude?: string;
  /** Such a program is shown only if it compiles. */
  readonly hasErrors?: boolean;
}

export type Send = (message: GuestMessage) => void;

/** `timeout` stops a program that stays busy, `expired` one that is still waiting, and `left` one that navigates. */
export type RunEnd = 'done' | 'timeout' | 'expired' | 'flood' | 'left' | 'cancelled';
