import { inject, Pipe, PipeTransform } from '@angular/core';
import { Router, UrlTree } from '@angular/router';

/** Parses an absolute path once. Given text, a link would do so again at every language switch. */
@Pipe({ name: 'urlTree' })
export class UrlTreePipe implements PipeTransform {
  private readonly router = inject(Router);

  transform(path: string): UrlTree {
    return this.router.parseUrl(path);
  }
}
