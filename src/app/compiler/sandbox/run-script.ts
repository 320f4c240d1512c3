import { openFrame } from './frame';
import { Bundle, GuestMessage, OutputLine, RunEnd } from './messages';
import { PageFrame } from './page-frame';

/** How long a program may stay busy. */
const BUSY_LIMIT_MS = 2000;
/** How long it may live while it only waits, unless the caller sets another limit. */
export const WAITING_LIMIT_MS = 30_000;

/** Runs a bundled program out of sight, to its end or until it has to be stopped. */
export function runScript(
  bundle: Bundle,
  print: (line: OutputLine) => void,
  abort: AbortSignal,
  waitingLimitMs: number = WAITING_LIMIT_MS,
): Promise<RunEnd> {
  if (abort.aborted) return Promise.resolve('cancelled');
  return new Promise((resolve) => {
    const finish = (end: RunEnd): void => {
      closeFrame();
      clearTimeout(lifetime);
      clearTimeout(deadline);
      resolve(end);
    };
    let lifetime = setTimeout(() => finish('expired'), WAITING_LIMIT_MS);
    let deadline: ReturnType<typeof setTimeout> | undefined;

    const closeFrame = openSandbox(bundle, (message) => {
      if ('text' in message) print(message);
      else if (message.kind === 'height' || message.kind === 'ready') return;
      else if (message.kind !== 'alive') finish(message.kind);
      else {
        if (deadline === undefined) {
          // The time that a slow device takes to open the sandbox is not the program's.
          clearTimeout(lifetime);
          lifetime = setTimeout(() => finish('expired'), waitingLimitMs);
        }
        clearTimeout(deadline);
        deadline = setTimeout(() => finish('timeout'), BUSY_LIMIT_MS - message.busyMs);
      }
    });
    abort.addEventListener('abort', () => finish('cancelled'), { once: true });
  });
}

function openSandbox(
  { script, prelude }: Bundle,
  receive: (message: GuestMessage) => void,
): () => void {
  if (prelude === undefined) return openFrame(script, receive);
  const frame = new PageFrame(document.body, prelude);
  // On the screen but unseen, because a browser does not animate a frame that is hidden.
  frame.element.style.cssText =
    'position: fixed; top: 0; left: 0; width: 22rem; height: 20rem; opacity: 0; pointer-events: none';
  frame.element.inert = true;
  frame.run(script, receive);
  return () => frame.close();
}
