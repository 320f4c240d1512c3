import { Location } from '@angular/common';
import { DOCUMENT, inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationSkipped, Router } from '@angular/router';
import { filter } from 'rxjs';
import { AddressParts, formatAddress } from './address';

/** The query and fragment of the present page, for pages that keep work in their address. */
@Injectable({ providedIn: 'root' })
export class AddressBar {
  private readonly location = inject(Location);
  private readonly document = inject(DOCUMENT);
  private readonly router = inject(Router);

  read(): AddressParts {
    const { search, hash } = this.document.location;
    return { query: Object.fromEntries(new URLSearchParams(search)), fragment: hash.slice(1) };
  }

  /** Adds no history entry, and keeps `?lang=`. */
  replace({ query, fragment }: AddressParts = { query: {}, fragment: '' }): void {
    const { lang } = this.read().query;
    const path = this.location.normalize(this.document.location.pathname) || '/';
    const address = formatAddress(path, {
      query: { ...(lang !== undefined && { lang }), ...query },
      fragment,
    });
    this.location.replaceState(address, '', this.location.getState());
  }

  /** The full address of this page with other parts. */
  linkTo(parts: AddressParts): string {
    const { origin, pathname } = this.document.location;
    return formatAddress(origin + pathname, parts);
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
