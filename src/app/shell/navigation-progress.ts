import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { TPipe } from '../core/i18n/pipes';

/** A bar along the top while the next page is on its way. A quick navigation ends before it shows. */
@Component({
  selector: 'kata-navigation-progress',
  imports: [TPipe],
  template: `
    @if (router.currentNavigation()?.previousNavigation) {
      <div role="progressbar" [attr.aria-label]="'loading.busy' | t"></div>
    }
  `,
  styles: `
    div {
      position: fixed;
      z-index: 20;
      inset: 0 0 auto;
      height: 3px;
      background: var(--accent);
      transform-origin: left;
      animation: advance 8s cubic-bezier(0.1, 0.8, 0.2, 1) 200ms both;
    }
    @media (prefers-reduced-motion: reduce) {
      div {
        animation-duration: 1ms;
      }
    }
    @keyframes advance {
      from {
        scale: 0 1;
      }
      to {
        scale: 0.95 1;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NavigationProgress {
  protected readonly router = inject(Router);
}
