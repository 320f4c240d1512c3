import { MediaMatcher } from '@angular/cdk/layout';
import {
  afterNextRender,
  afterRenderEffect,
  computed,
  DOCUMENT,
  inject,
  Injectable,
  Signal,
  signal,
} from '@angular/core';
import { STORAGE, StoredValue } from './storage/stored-value';

export type ThemeName = 'light' | 'dark';

/** Light or dark: the reader's choice, else the system's. */
@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly saved = new StoredValue(inject(STORAGE), {
    key: 'kata.theme',
    version: 1,
    isValid: (data): data is ThemeName => data === 'light' || data === 'dark',
  });
  private readonly darkQuery = inject(MediaMatcher).matchMedia('(prefers-color-scheme: dark)');
  private readonly systemIsDark = signal(this.darkQuery.matches);
  private readonly choice = signal(this.saved.load().value);

  readonly current: Signal<ThemeName> = computed(
    () => this.choice() ?? (this.systemIsDark() ? 'dark' : 'light'),
  );

  constructor() {
    const root = inject(DOCUMENT).documentElement;
    afterNextRender(() =>
      this.darkQuery.addEventListener('change', ({ matches }) => this.systemIsDark.set(matches)),
    );
    // Not while prerendering, which would fix one theme for every reader.
    afterRenderEffect(() => root.setAttribute('data-theme', this.current()));
  }

  toggle(): void {
    const next = this.current() === 'dark' ? 'light' : 'dark';
    this.choice.set(next);
    this.saved.overwrite(next);
  }
}
