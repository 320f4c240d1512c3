import { DestroyRef, DOCUMENT, inject, Injectable, Signal, signal } from '@angular/core';
import { SwUpdate } from '@angular/service-worker';
import { MISSING_SCRIPT, OUTDATED } from './release-events';

const CHECK_EVERY_MS = 30 * 60_000;

export type ReloadReason = 'newRelease' | 'missingScript';

/** Knows when the host has a newer Kata than this tab is running. */
@Injectable({ providedIn: 'root' })
export class Releases {
  private readonly reason = signal<ReloadReason | undefined>(undefined);

  /** Why a reload is on offer. */
  readonly reloadReason: Signal<ReloadReason | undefined> = this.reason.asReadonly();

  constructor() {
    const onMissingScript = (): void => void this.askHost('missingScript');
    const onOutdated = (): void => this.noteOutdated();
    const window = inject(DOCUMENT).defaultView;
    window?.addEventListener(MISSING_SCRIPT, onMissingScript);
    window?.addEventListener(OUTDATED, onOutdated);
    inject(DestroyRef).onDestroy(() => {
      window?.removeEventListener(MISSING_SCRIPT, onMissingScript);
      window?.removeEventListener(OUTDATED, onOutdated);
    });

    const updates = inject(SwUpdate, { optional: true });
    if (!updates?.isEnabled) return;
    updates.versionUpdates.subscribe(({ type }) => type === 'VERSION_READY' && this.noteOutdated());
    updates.unrecoverable.subscribe(() => this.noteOutdated());
    const check = (): void => {
      if (!document.hidden) updates.checkForUpdate().catch(() => undefined);
    };
    document.addEventListener('visibilitychange', check);
    setInterval(check, CHECK_EVERY_MS);
  }

  /** Offers a reload if the host's page names other scripts than this one, or else for the reason given. */
  async askHost(otherwise?: ReloadReason): Promise<void> {
    const page = await fetchHostPage().catch(() => undefined);
    // With the host out of reach, a reload would only lose the page.
    if (!page) return;
    const running = scriptsOf(document);
    if (scriptsOf(page).some((script) => !running.includes(script))) this.noteOutdated();
    else this.reason.update((reason) => reason ?? otherwise);
  }

  private noteOutdated(): void {
    this.reason.set('newRelease');
  }

  dismiss(): void {
    this.reason.set(undefined);
  }
}

async function fetchHostPage(): Promise<Document | undefined> {
  const response = await fetch('./?ngsw-bypass', { cache: 'no-store' });
  if (!response.ok) return undefined;
  return new DOMParser().parseFromString(await response.text(), 'text/html');
}

/** Their names hold hashes, which cover every chunk that they go on to load. */
function scriptsOf(page: Document): (string | null)[] {
  const scripts = page.querySelectorAll('script[type=module][src]');
  return Array.from(scripts, (script) => script.getAttribute('src'));
}
