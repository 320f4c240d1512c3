import type { HostMessage, RunSetup, Send } from '../messages';
import { captureConsole, limitOutput } from './capture-console';
import { describe } from './format-values';
import { prepareAngular, showComponent } from './host-angular';
import { type GuestModule, loadModules } from './load-modules';
import { type LineTable, locateErrors } from './locate-errors';
import { installLoopGuard } from './loop-guard';
import { requirePackage } from './packages';
import { applyPageFiles, preparePage } from './prepare-page';
import { serveFiles } from './serve-files';
import { SETTLE_MS, trackTimers } from './track-timers';

/** A program that still waits for a timer is shown after this. */
const SHOW_AFTER_MS = 100;
const ANGULAR_GREETING = 'Angular is running in development mode.';

type Run = (
  modules: readonly GuestModule[],
  lines: LineTable,
  setup: RunSetup,
  origin: Error,
) => void;

/** Readies the preview's frame and evaluates packages, ahead of the program. Returns what runs that. */
export function main(port: MessagePort, entries: readonly string[]): Run {
  const post: Send = port.postMessage.bind(port);
  const later = setTimeout.bind(globalThis);
  const sendLimited = limitOutput(post);
  let isStopped = false;
  const send: Send = (message) => {
    if (!isStopped && !('text' in message && message.text === ANGULAR_GREETING))
      sendLimited(message);
  };

  port.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
    if (data.kind === 'ping') post({ kind: 'alive', busyMs: 0 });
  });
  // The reader's line can lie under many of Angular's own.
  Reflect.set(Error, 'stackTraceLimit', 60);
  preparePage();
  entries.forEach(requirePackage);
  if (entries.includes('@angular/core')) prepareAngular();

  return (modules, lines, { files, shown }, origin) => {
    onerror = null;
    post({ kind: 'alive', busyMs: 0 });
    const { noteThrow, lineOf } = locateErrors(lines, origin);
    const reported = new WeakSet<Error>();
    const report = (error: unknown): void => {
      // Angular both logs and throws an error at start-up.
      if (error instanceof Error && reported.has(error)) return;
      if (error instanceof Error) reported.add(error);
      send({ kind: 'uncaught', text: describe(error), line: lineOf(error) });
    };
    let evaluated = false;
    const finishIfIdle = (): void => {
      if (!evaluated || !timers.isIdle()) return;
      post({ kind: 'ready' });
      later(() => timers.isIdle() && post({ kind: 'done' }), SETTLE_MS);
    };

    installLoopGuard(() => {
      isStopped = true;
      post({ kind: 'timeout' });
    });
    const timers = trackTimers({ onChange: finishIfIdle, onWake: () => undefined });
    captureConsole(send);
    const { error: printError } = console;
    // This is how Angular's ErrorHandler reports what it catches.
    console.error = (...values: unknown[]) =>
      values[0] === 'ERROR' && values.length === 2 ? report(values[1]) : printError(...values);
    addEventListener('error', (event) => {
      event.preventDefault();
      if (!event.message.startsWith('ResizeObserver')) report(event.error ?? event.message);
    });
    addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      report(event.reason);
    });
    serveFiles(files, send);
    applyPageFiles(files);
    const { body } = document;
    const postHeight = (): void => post({ kind: 'height', pixels: body.offsetHeight });
    new ResizeObserver(postHeight).observe(body);

    void loadModules(modules, noteThrow)
      .then(async (exportsAt) => {
        if (shown) await showComponent(Reflect.get(exportsAt(shown.path), shown.name), entries);
      })
      .catch(report)
      .then(() => {
        later(() => {
          evaluated = true;
          postHeight();
          finishIfIdle();
        });
        later(() => post({ kind: 'ready' }), SHOW_AFTER_MS);
      });
  };
}
