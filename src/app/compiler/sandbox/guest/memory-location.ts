import type { LocationChangeListener, PlatformLocation } from '@angular/common';

/** An address bar and its history in memory, for the router: a frame with no origin cannot change its own. */
export class MemoryLocation implements PlatformLocation {
  private readonly listeners = new Set<LocationChangeListener>();
  private current: { url: URL; state: unknown } = {
    url: new URL('http://localhost/'),
    state: null,
  };
  private entries = [this.current];

  get href(): string {
    return this.current.url.href;
  }
  get protocol(): string {
    return this.current.url.protocol;
  }
  get hostname(): string {
    return this.current.url.hostname;
  }
  get port(): string {
    return this.current.url.port;
  }
  get pathname(): string {
    return this.current.url.pathname;
  }
  get search(): string {
    return this.current.url.search;
  }
  get hash(): string {
    return this.current.url.hash;
  }

  getBaseHrefFromDOM(): string {
    return '/';
  }

  getState(): unknown {
    return this.current.state;
  }

  onPopState(listener: LocationChangeListener): VoidFunction {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  onHashChange(): VoidFunction {
    return () => undefined;
  }

  replaceState(state: unknown, _title: string, url: string): void {
    Object.assign(this.current, { url: new URL(url, this.href), state });
  }

  pushState(state: unknown, _title: string, url: string): void {
    const earlier = this.entries.slice(0, this.entries.indexOf(this.current) + 1);
    this.current = { url: new URL(url, this.href), state };
    this.entries = [...earlier, this.current];
  }

  forward(): void {
    this.historyGo(1);
  }

  back(): void {
    this.historyGo(-1);
  }

  historyGo(steps: number): void {
    const entry = this.entries[this.entries.indexOf(this.current) + steps];
    if (!entry) return;
    this.current = entry;
    for (const listener of this.listeners) listener({ type: 'popstate', state: entry.state });
  }
}
