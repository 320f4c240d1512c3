if (!Symbol.dispose) {
  Object.assign(Symbol, { dispose: Symbol('dispose') });
}

export function wait(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export function openScope() {}

export function inScope(
  job: (signal: AbortSignal) => Promise<unknown>,
) {}
