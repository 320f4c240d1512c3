import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { Router } from '@angular/router';
import { Marked } from 'marked';

const markdown = new Marked({
  // Without its slash, a link follows <base href>.
  walkTokens: (token) => {
    if (token.type === 'link') token.href = String(token.href).replace(/^\//, '');
  },
});

/** A lesson's Markdown. Angular sanitises the HTML, and links go through the router. */
@Component({
  selector: 'kata-prose',
  template: '',
  styleUrl: './prose.css',
  // Emulated styles do not reach innerHTML.
  encapsulation: ViewEncapsulation.None,
  host: { class: 'stack', '[innerHTML]': 'html()', '(click)': 'follow($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Prose {
  readonly markdown = input.required<string>();

  private readonly router = inject(Router);

  protected readonly html = computed(() => markdown.parse(this.markdown(), { async: false }));

  protected follow(event: MouseEvent): void {
    const link = event.target instanceof Element && event.target.closest('a')?.getAttribute('href');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.router.navigateByUrl(`/${link}`);
  }
}
