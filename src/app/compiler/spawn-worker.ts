let spare: Worker | undefined;

function spawn(): Worker {
  return new Worker(new URL('./worker/compiler.worker', import.meta.url), { type: 'module' });
}

/** Gives the worker a head start, before there is an application to ask for it. */
export function prespawnWorker(): void {
  spare = spawn();
  // Whoever asks later must see the failure for themselves.
  spare.onerror = () => (spare = undefined);
}

export function takeWorker(): Worker {
  const worker = spare ?? spawn();
  spare = undefined;
  return worker;
}
