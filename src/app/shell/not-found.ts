import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TPipe } from '../core/i18n/pipes';
import { PageHeader } from '../ui/page-header';

@Component({
  selector: 'kata-not-found',
  imports: [PageHeader, RouterLink, TPipe],
  template: `
    <kata-page-header [heading]="'notFound.title' | t" [lead]="'notFound.lead' | t"
      >404</kata-page-header
    >
    <p>
      <a class="button primary" routerLink="/">{{ 'notFound.home' | t }}</a>
    </p>
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NotFound {}
