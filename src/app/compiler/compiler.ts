import { DestroyRef, inject, Injectable, InjectionToken, signal } from '@angular/core';
import { I18n } from '../core/i18n/i18n';
import { Language } from '../core/i18n/language';
import { cacheGroup } from '../core/offline/cache-group';
import { reportMissingScript } from '../core/offline/release-events';
import { Program } from './program';
import { CompilerFailure, Operation, Operations, Reply, Request } from './protocol';

declare global {
  interface Window {
    /** Started by the playground's HTML, before the app has loaded. */
    earlyCompiler?: Worker;
  }
}

function takeWorker(): Worker {
  const early = window.earlyCompiler;
  delete window.earlyCompiler;
  return early ?? new Worker(new URL('../compiler.worker', import.meta.url), { type: 'module' });
}

export const COMPILER_WORKER = new InjectionToken<() => Worker>('COMPILER_WORKER', {
  factory: () => takeWorker,
});

export const WORK_LIMIT_MS = 10_000;
const DOWNLOAD_LIMIT_MS = 120_000;

class CompilerError extends Error {
  constructor(readonly reason: CompilerFailure) {
    super(`The compiler failed: ${reason}`);
  }
}

export function failureOf(error: unknown): CompilerFailure {
  return error instanceof CompilerError ? error.reason : 'crashed';
}

interface Job {
  readonly request: Request;
  readonly abort: AbortSignal | undefined;
  readonly resolve: (value: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

/** The one TypeScript worker. It gets one request at a time, so a hang has one culprit. */
@Injectable({ providedIn: 'root' })
export class Compiler {
  private readonly createWorker = inject(COMPILER_WORKER);
  private readonly language = inject(I18n).language;
  private readonly queue: Job[] = [];
  private readonly percent = signal<number | undefined>(undefined);
  private readonly cachedGroups = new Set<string>();
  private worker?: Worker;
  private hasAnswered = false;
  private current?: Job;
  private watchdog?: ReturnType<typeof setTimeout>;

  /** How far the worker's download has come, while a request waits for one. */
  readonly downloadPercent = this.percent.asReadonly();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.discardWorker());
  }

  /** A request that is aborted while it waits its turn never reaches the worker. */
  ask<Name extends Operation>(
    program: Program,
    operation: Name,
    args: Parameters<Operations[Name]>,
    abort?: AbortSignal,
    language: Language = this.language(),
  ): Promise<ReturnType<Operations[Name]>> {
    return new Promise((resolve, reject) => {
      const request = { program, operation, args, language };
      this.queue.push({ request, abort, resolve: resolve as Job['resolve'], reject });
      this.sendNext();
    });
  }

  private start(): Worker {
    if (this.worker) return this.worker;
    const worker = this.createWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.fail(this.hasAnswered ? 'crashed' : 'unreachable');
    };
    return (this.worker = worker);
  }

  private sendNext(): void {
    while (!this.current && this.queue.length > 0) {
      const job = this.queue.shift();
      if (job?.abort?.aborted) job.reject(job.abort.reason);
      else if (job) {
        this.current = job;
        this.start().postMessage(job.request);
        this.watch(this.hasAnswered ? 'working' : 'downloading');
      }
    }
  }

  private receive(reply: Reply): void {
    this.hasAnswered ||= reply.kind === 'answer';
    const progress = reply.kind === 'downloading' ? reply.progress : undefined;
    this.percent.set(progress === undefined ? undefined : Math.floor(progress * 100));
    // Only now, so that caching does not compete with the download.
    if (reply.kind === 'answer') this.keepOffline('compiler');
    if (reply.kind === 'answer' && reply.hasPackages) this.keepOffline('packages');
    if (reply.kind === 'failed') this.fail(reply.reason);
    else if (reply.kind === 'answer') this.finish((job) => job.resolve(reply.value));
    else if (this.current) this.watch(reply.kind);
  }

  private keepOffline(group: string): void {
    if (!this.cachedGroups.has(group)) void cacheGroup(group);
    this.cachedGroups.add(group);
  }

  private watch(activity: 'working' | 'downloading'): void {
    clearTimeout(this.watchdog);
    this.watchdog =
      activity === 'working'
        ? setTimeout(() => this.fail('hung'), WORK_LIMIT_MS)
        : setTimeout(() => this.fail('unreachable'), DOWNLOAD_LIMIT_MS);
  }

  /** Every request carries its whole program, so the next one can start a new worker and lose nothing. */
  private fail(reason: CompilerFailure): void {
    if (reason === 'unreachable') reportMissingScript();
    this.discardWorker();
    this.finish((job) => job.reject(new CompilerError(reason)));
  }

  private finish(settle: (job: Job) => void): void {
    clearTimeout(this.watchdog);
    if (this.current) settle(this.current);
    this.current = undefined;
    this.sendNext();
  }

  private discardWorker(): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.worker = undefined;
    this.hasAnswered = false;
    this.percent.set(undefined);
  }
}
