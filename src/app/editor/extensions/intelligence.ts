import {
  autocompletion,
  closeCompletion,
  CompletionContext,
  CompletionResult,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { Extension, Prec } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, Tooltip } from '@codemirror/view';
import { Description } from '../../compiler/analysis';
import { reportMissingScript } from '../../core/offline/release-events';
import { EditorHost } from '../help/editor-host';
import { isScriptAt } from './files';

const WORD = /[\p{ID_Continue}$#]*/u;

/** Enter has nothing to accept when the word is already typed, so it is passed on to start a new line. */
function dismissFinishedWord(view: EditorView): boolean {
  const { state } = view;
  const typed = new CompletionContext(state, state.selection.main.head, false).matchBefore(WORD);
  if (typed?.text === selectedCompletion(state)?.label) closeCompletion(view);
  return false;
}

async function draw(answer: Promise<Description | undefined>): Promise<HTMLElement | null> {
  const [description, drawing] = await Promise.all([
    answer.catch(() => undefined),
    import('../help/describe').catch(reportMissingScript),
  ]);
  return description && drawing ? drawing.describe(description) : null;
}

/** Hover and completion. A failure gives none: the diagnostics list is what reports it. */
export function intelligence(host: EditorHost): Extension {
  const hover = async (view: EditorView, position: number): Promise<Tooltip | null> => {
    const dom = isScriptAt(view.state, position) && (await draw(host.ask('hover', [position])));
    // The first answer waits for a download, and the pointer may have left by then.
    if (!dom || !view.dom.matches(':hover')) return null;
    const word = view.state.wordAt(Math.min(position, view.state.doc.length));
    return { pos: word?.from ?? position, end: word?.to, above: true, create: () => ({ dom }) };
  };

  const complete = async (context: CompletionContext): Promise<CompletionResult | null> => {
    if (!isScriptAt(context.state, context.pos)) return null;
    const from = context.matchBefore(WORD)?.from ?? context.pos;
    if (from === context.pos && !context.explicit && !context.matchBefore(/\./)) return null;
    // A number is no name: 32 must not offer Int32Array.
    if (/^\d/.test(context.state.sliceDoc(from, context.pos))) return null;
    const controller = new AbortController();
    context.addEventListener('abort', () => controller.abort());
    const found = await host.ask('completionsAt', [context.pos], controller.signal).catch(() => []);
    return {
      from,
      validFor: new RegExp(`^${WORD.source}$`, 'u'),
      options: found.map(({ label, sortText, insert }) => ({
        label,
        info: () =>
          draw(
            host.ask('completionDetails', [
              context.view?.state.selection.main.head ?? context.pos,
              label,
            ]),
          ),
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

  return [
    hoverTooltip(hover, { hideOnChange: true }),
    Prec.highest(keymap.of([{ key: 'Enter', run: dismissFinishedWord }])),
    autocompletion({ override: [complete], icons: false }),
  ];
}
