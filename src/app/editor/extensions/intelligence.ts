import {
  autocompletion,
  closeCompletion,
  CompletionContext,
  CompletionResult,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { Extension, Prec } from '@codemirror/state';
import { activateHover, EditorView, hoverTooltip, keymap, Tooltip } from '@codemirror/view';
import { Compiler } from '../../compiler/compiler';
import { Options } from '../../compiler/options';

const WORD = /[\p{ID_Continue}$#]*/u;

/** Enter has nothing to accept when the word is already typed, so it is passed on to start a new line. */
function dismissFinishedWord(view: EditorView): boolean {
  const { state } = view;
  const typed = new CompletionContext(state, state.selection.main.head, false).matchBefore(WORD);
  if (typed?.text === selectedCompletion(state)?.label) closeCompletion(view);
  return false;
}

/** Hover types and completion. A failure gives none: the diagnostics list is what reports it. */
export function intelligence(compiler: Compiler, options: () => Options): Extension {
  const typeAt = async (view: EditorView, position: number): Promise<string | undefined> => {
    const program = { code: view.state.doc.toString(), options: options() };
    return (await compiler.ask(program, 'typeAt', [position]).catch(() => undefined))?.text;
  };

  const hover = async (view: EditorView, position: number): Promise<Tooltip | null> => {
    const text = await typeAt(view, position);
    if (!text) return null;
    const dom = Object.assign(document.createElement('div'), {
      className: 'cm-type',
      textContent: text,
      role: 'status',
    });
    const word = view.state.wordAt(Math.min(position, view.state.doc.length));
    return { pos: word?.from ?? position, end: word?.to, above: true, create: () => ({ dom }) };
  };

  const complete = async (context: CompletionContext): Promise<CompletionResult | null> => {
    const from = context.matchBefore(WORD)?.from ?? context.pos;
    if (from === context.pos && !context.explicit && !context.matchBefore(/\./)) return null;
    // A number is no name: 32 must not offer Int32Array.
    if (/^\d/.test(context.state.sliceDoc(from, context.pos))) return null;
    const controller = new AbortController();
    context.addEventListener('abort', () => controller.abort());
    const program = { code: context.state.doc.toString(), options: options() };
    const found = await compiler
      .ask(program, 'completionsAt', [context.pos], controller.signal)
      .catch(() => []);
    return {
      from,
      validFor: new RegExp(`^${WORD.source}$`, 'u'),
      options: found.map(({ label, sortText, insert }) => ({
        label,
        // TypeScript ranks from "10" (local) to about "18" (rarely wanted).
        boost: 20 - (parseInt(sortText) || 20),
        apply:
          insert &&
          ((view, _completion, _from, to) =>
            view.dispatch({
              changes: { from: insert.from, to, insert: insert.text },
              selection: { anchor: insert.from + insert.text.length },
            })),
      })),
    };
  };

  const showTypeAtCursor = (view: EditorView): boolean => {
    activateHover(view, view.state.selection.main.head, 1, {
      until: (change) => change.docChanged || !!change.selection,
    });
    return true;
  };

  return [
    hoverTooltip(hover, { hideOnChange: true }),
    Prec.highest(keymap.of([{ key: 'Enter', run: dismissFinishedWord }])),
    autocompletion({ override: [complete], icons: false }),
    keymap.of([{ key: 'F1', run: showTypeAtCursor }]),
  ];
}
