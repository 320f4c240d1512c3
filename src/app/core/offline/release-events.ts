// Events, so that whatever reports to `Releases` depends on neither it nor the service worker.

export const MISSING_SCRIPT = 'kata-missing-script';
export const OUTDATED = 'kata-outdated';

/** Tells `Releases` that a script did not load. */
export function reportMissingScript(): undefined {
  dispatchEvent(new Event(MISSING_SCRIPT));
}

/** Tells `Releases` that a file came from another release. */
export function reportOutdated(document: Document): void {
  document.defaultView?.dispatchEvent(new Event(OUTDATED));
}
