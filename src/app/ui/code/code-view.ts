import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  ElementRef,
  inject,
  input,
  TemplateRef,
} from '@angular/core';
import { CodeColours } from './code-colours';
import { LineRange } from './locate';
import { CodeLanguage } from './tokens';
import { Columns, underline } from './underline';

/** About two lines stay in view above a marked one. */
const CONTEXT_PX = 40;

/** Words shown under a line. */
export interface Remark {
  readonly line: number;
  readonly text: string;
}

/** Columns of a line to underline. The template inside the view draws what is wrong with them. */
export interface Problem extends Columns {
  readonly line: number;
}

/** Highlighted, read-only code that scrolls inside its own box. */
@Component({
  selector: 'kata-code-view',
  imports: [NgTemplateOutlet],
  template: `
    <code [attr.translate]="'no'">
      @for (line of lines(); track $index) {
        <span class="line" [class.marked]="isMarked($index + 1)">
          @for (token of line.tokens; track $index) {
            <span [class]="token.classes" [textContent]="token.text"></span>
          }
        </span>
        @for (remark of line.remarks; track $index) {
          <span class="remark" [textContent]="remark.text"></span>
        }
        @for (problem of line.problems; track $index) {
          <div class="remark error" [attr.translate]="'yes'">
            <ng-container
              *ngTemplateOutlet="problemTemplate() ?? null; context: { $implicit: problem }"
            />
          </div>
        }
      }
    </code>
  `,
  styleUrl: './code-view.css',
  host: { tabindex: '0', role: 'group', '[attr.aria-label]': 'label()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CodeView {
  readonly code = input.required<string>();
  readonly label = input.required<string>();
  readonly language = input<CodeLanguage>('ts');
  readonly marked = input<LineRange>();
  readonly remarks = input<readonly Remark[]>([]);
  readonly problems = input<readonly Problem[]>([]);
  /** A new value means another file, which starts at its top. An edit keeps the reader's place. */
  readonly documentId = input<unknown>();

  private readonly colours = inject(CodeColours);
  private readonly highlighted = computed(() => this.colours.linesOf(this.code(), this.language()));

  protected readonly problemTemplate = contentChild(TemplateRef);
  protected readonly lines = computed(() =>
    this.highlighted().map((tokens, index) => {
      const remarks = this.remarks().filter(({ line }) => line === index + 1);
      const problems = this.problems().filter(({ line }) => line === index + 1);
      return {
        remarks,
        problems,
        tokens: problems.length > 0 ? underline(tokens, problems) : tokens,
      };
    }),
  );

  constructor() {
    const box = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    let isNew = true;
    afterRenderEffect(() => {
      this.documentId();
      const line = this.marked() && box.querySelector<HTMLElement>('.marked');
      // Not scrollIntoView, which would move the page as well.
      if (line) box.scrollTo(0, line.offsetTop - CONTEXT_PX);
      // Scrolling forces a layout, which a new box can do without.
      else if (!isNew) box.scrollTo(0, 0);
      isNew = false;
    });
  }

  protected isMarked(line: number): boolean {
    const range = this.marked();
    return range !== undefined && line >= range.first && line <= range.last;
  }
}
