export type Level = 'log' | 'warn' | 'error';

export type OutputLine =
  | { readonly kind: Level | 'uncaught'; readonly text: string }
  /** The program reached for something, named by `text`, that the sandbox lacks. */
  | { readonly kind: 'dom' | 'network'; readonly text: string };

export type GuestMessage =
  | OutputLine
  /** `alive` is a heartbeat. `restless` means that timers keep firing. */
  | { readonly kind: 'alive' | 'restless' | 'flood' | 'done' };

export type Send = (message: GuestMessage) => void;

export type RunEnd = 'done' | 'timeout' | 'flood' | 'cancelled';
