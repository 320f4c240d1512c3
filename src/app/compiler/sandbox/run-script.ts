import { openFrame } from './frame';
import { OutputLine, RunEnd } from './messages';

/** How long a program may stay busy. */
const BUSY_LIMIT_MS = 2000;
/** How long it may live while it only waits for a timer. */
const WAITING_LIMIT_MS = 30_000;

/** Runs a bundled program to its end, or until it has to be stopped. */
export function runScript(
  script: string,
  print: (line: OutputLine) => void,
  abort: AbortSignal,
): Promise<RunEnd> {
  if (abort.aborted) return Promise.resolve('cancelled');
  return new Promise((resolve) => {
    const finish = (end: RunEnd): void => {
      closeFrame();
      clearTimeout(lifetime);
      clearTimeout(deadline);
      resolve(end);
    };
    const stopIn = (milliseconds: number): void => {
      clearTimeout(deadline);
      deadline = setTimeout(() => finish('timeout'), milliseconds);
    };
    const lifetime = setTimeout(() => finish('timeout'), WAITING_LIMIT_MS);
    let deadline: ReturnType<typeof setTimeout> | undefined;
    let startedAt: number | undefined;
    let isRestless = false;

    const closeFrame = openFrame(script, (message) => {
      startedAt ??= performance.now();
      if ('text' in message) print(message);
      else if (message.kind === 'done' || message.kind === 'flood') finish(message.kind);
      else {
        isRestless ||= message.kind === 'restless';
        // A heartbeat earns more time only while the program is calmly waiting.
        stopIn(BUSY_LIMIT_MS - (isRestless ? performance.now() - startedAt : 0));
      }
    });
    abort.addEventListener('abort', () => finish('cancelled'), { once: true });
  });
}
