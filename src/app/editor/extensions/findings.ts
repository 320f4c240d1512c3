import { Action, setDiagnostics } from '@codemirror/lint';
import { EditorState, StateEffect, StateField, TransactionSpec } from '@codemirror/state';
import { Decoration, DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { Analysis, codeName, Diagnostic } from '../../compiler/analysis';

class QueryAnswer extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override eq(other: QueryAnswer): boolean {
    return other.text === this.text;
  }

  override toDOM(): HTMLElement {
    const answer = document.createElement('span');
    answer.className = 'cm-query';
    answer.textContent = this.text.replace(/\s+/g, ' ');
    return answer;
  }
}

const replaceMarks = StateEffect.define<DecorationSet>();

/** Query answers and full-width characters. They move with edits until the next analysis. */
export const findingMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(replaceMarks))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** The analysis must be of the text that `state` holds. */
export function showFindings(
  state: EditorState,
  { diagnostics, queries, wideCharacters }: Analysis,
  actionsFor: (diagnostic: Diagnostic) => Action[],
): TransactionSpec[] {
  const marks = [
    ...queries.map(({ to, text }) =>
      Decoration.widget({ widget: new QueryAnswer(text), side: 1 }).range(to),
    ),
    ...wideCharacters.map(({ from, to }) => Decoration.mark({ class: 'cm-wide' }).range(from, to)),
  ];
  return [
    { effects: replaceMarks.of(Decoration.set(marks, true)) },
    setDiagnostics(
      state,
      diagnostics.map((diagnostic) => ({
        from: diagnostic.from,
        to: diagnostic.to,
        message: diagnostic.message,
        severity: diagnostic.isWarning ? 'warning' : 'error',
        source: codeName(diagnostic.code),
        actions: actionsFor(diagnostic),
      })),
    ),
  ];
}
