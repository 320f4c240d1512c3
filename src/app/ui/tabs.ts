import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  input,
  model,
  viewChildren,
  afterRenderEffect,
} from '@angular/core';

export interface Tab<T> {
  readonly value: T;
  readonly label: string;
  /** A count to show beside the label, and the words that it stands for. */
  readonly problems?: { readonly count: number; readonly label: string };
}

let instances = 0;

/** A tab list over one panel, whose content the parent swaps. With no tabs, it is only that content. */
@Component({
  selector: 'kata-tabs',
  template: `
    @if (tabs().length > 0) {
      <div class="code-bar">
        <div role="tablist" [attr.aria-label]="label()">
          @for (tab of tabs(); track tab.value) {
            <button
              #button
              type="button"
              role="tab"
              class="quiet"
              [id]="id + '-' + $index"
              [attr.aria-controls]="id"
              [attr.aria-selected]="$index === index()"
              [tabIndex]="$index === index() ? 0 : -1"
              [attr.title]="tab.problems?.label"
              (click)="selected.set(tab.value)"
              (keydown)="move($event)"
            >
              {{ tab.label }}
              @if (tab.problems; as problems) {
                <span class="count" aria-hidden="true">{{ problems.count }}</span>
              }
            </button>
          }
        </div>
        <ng-content select="[slot=actions]" />
      </div>
    }
    <div
      [id]="id"
      [attr.role]="index() < 0 ? null : 'tabpanel'"
      [attr.aria-labelledby]="index() < 0 ? null : id + '-' + index()"
    >
      <ng-content />
    </div>
  `,
  styles: `
    :host {
      display: block;
    }
    [role='tablist'] {
      position: relative;
      display: flex;
      flex: 1;
      margin-inline-end: var(--tabs-end-margin, 0);
      padding-inline-end: 1rem;
      overflow-x: auto;
      mask-image: linear-gradient(to left, transparent, black 1.5rem);
      scrollbar-width: thin;
    }
    button.quiet {
      flex: none;
      min-height: 2.5rem;
      border-width: 0 0 2px;
      border-radius: 0;
      color: var(--ink-soft);
      font-size: 0.8125rem;
      outline-offset: -2px;
    }
    .count {
      padding-inline: 0.4em;
      border-radius: 1em;
      background: var(--error-wash);
      color: var(--error);
      font-weight: 600;
    }
    button.quiet[aria-selected='true'] {
      border-color: var(--accent);
      color: var(--accent);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Tabs<T> {
  readonly tabs = input.required<readonly Tab<T>[]>();
  readonly label = input.required<string>();
  readonly selected = model.required<T>();

  private readonly buttons = viewChildren<ElementRef<HTMLElement>>('button');

  protected readonly id = `tabs-${instances++}`;
  protected readonly index = computed(() =>
    this.tabs().findIndex(({ value }) => value === this.selected()),
  );

  constructor() {
    // The parent can select a tab that is scrolled out of sight.
    afterRenderEffect(() => {
      const button = this.buttons()[this.index()]?.nativeElement;
      const list = button?.parentElement;
      list?.scrollTo((button?.offsetLeft ?? 0) - list.clientWidth / 3, 0);
    });
  }

  protected move(event: KeyboardEvent): void {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: this.index() - 1,
      ArrowRight: (this.index() + 1) % this.tabs().length,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const button = this.buttons().at(target)?.nativeElement;
    button?.focus();
    button?.click();
  }
}
