import { Location, PlatformLocation } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationSkipped, Router } from '@angular/router';
import { filter } from 'rxjs';
import { AddressParts, formatAddress } from './address';

/** The query and fragment of the present page, for pages that keep work in their address. */
@Injectable({ providedIn: 'root' })
export class AddressBar {
  private readonly location = inject(Location);
  private readonly platform = inject(PlatformLocation);
  private readonly router = inject(Router);

  /** The page's own address, such as `/playground`: the same in both languages and on every host. */
  path(): string {
    return this.location.path().replace(/\?.*/s, '') || '/';
  }

  read(): AddressParts {
    const { search, hash } = this.platform;
    return { query: Object.fromEntries(new URLSearchParams(search)), fragment: hash.slice(1) };
  }

  /** Adds no history entry, and keeps `?lang=`. */
  replace({ query, fragment }: AddressParts = { query: {}, fragment: '' }): void {
    const { lang } = this.read().query;
    const address = formatAddress(this.path(), {
      query: { ...(lang !== undefined && { lang }), ...query },
      fragment,
    });
    this.location.replaceState(address, '', this.location.getState());
  }

  /** The full address of this page with other parts. It opens in the language of whoever follows it. */
  linkTo(parts: AddressParts): string {
    const base = new URL(this.platform.getBaseHrefFromDOM(), this.platform.href);
    return formatAddress(new URL(`.${this.path()}`, base).href, parts);
  }

  /** Calls back with the address that the page opens on, and each later one. Call it in an injection context. */
  follow(open: (parts: AddressParts) => void): void {
    // A page created during a navigation is told when that ends.
    if (!this.router.currentNavigation()) open(this.read());
    this.router.events
      .pipe(
        filter((event) => event instanceof NavigationEnd || event instanceof NavigationSkipped),
        takeUntilDestroyed(),
      )
      .subscribe(() => open(this.read()));
  }
}
