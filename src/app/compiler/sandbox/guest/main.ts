import type { RunSetup, Send } from '../messages';
import { captureConsole, limitOutput } from './capture-console';
import { describe } from './format-values';
import { type GuestModule, loadModules } from './load-modules';
import { type LineTable, locateErrors } from './locate-errors';
import { measureBusyTime } from './measure-busy-time';
import { serveFiles } from './serve-files';
import { SETTLE_MS, trackTimers } from './track-timers';

const HEARTBEAT_MS = 100;

/** Runs a program inside the sandbox's worker, and reports on it. */
export function main(
  modules: readonly GuestModule[],
  lines: LineTable,
  { files }: RunSetup,
  origin: Error,
): void {
  const post: Send = postMessage.bind(globalThis);
  const send = limitOutput(post);
  const later = setTimeout.bind(globalThis);
  const { noteThrow, lineOf } = locateErrors(lines, origin);
  const busyTime = measureBusyTime();
  let evaluated = false;

  const report = (error: unknown): void =>
    send({ kind: 'uncaught', text: describe(error), line: lineOf(error) });
  const finishIfIdle = (): void => {
    if (evaluated && timers.isIdle())
      later(() => timers.isIdle() && post({ kind: 'done' }), SETTLE_MS);
  };
  const beat = (): void => post({ kind: 'alive', busyMs: busyTime.read() });

  beat();
  setInterval(beat, HEARTBEAT_MS);
  const timers = trackTimers({ onChange: finishIfIdle, onWake: busyTime.wake });
  captureConsole(send);
  addEventListener('error', (event) => {
    event.preventDefault();
    report(event.error);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    report(event.reason);
  });
  Object.assign(globalThis, { postMessage: undefined, close: () => post({ kind: 'done' }) });
  serveFiles(files, send);

  // The packages come after the program in the script, so that they move none of its lines.
  void Promise.resolve()
    .then(() => loadModules(modules, noteThrow))
    .catch(report)
    .then(() => {
      evaluated = true;
      finishIfIdle();
    });
}
