import { startCompletion } from '@codemirror/autocomplete';
import { isolateHistory } from '@codemirror/commands';
import { indentRange } from '@codemirror/language';
import { ChangeSpec, EditorState } from '@codemirror/state';
import { EditorView, showDialog } from '@codemirror/view';
import { fileAt, filesIn, isScriptAt, openFile, showSpan } from '../extensions/files';
import { codeBlock, describe, element, helpBox } from './describe';
import { EditorHost } from './editor-host';
import { showPopup } from './popup';

/** Shows the type and documentation of the name at the cursor. */
export async function showType(view: EditorView, host: EditorHost): Promise<void> {
  const { state } = view;
  const found = isScript(state) ? await host.ask('hover', [cursor(state)]) : undefined;
  if (hasMoved(view, state)) return;
  if (found) showPopup(view, describe(found));
  else host.tell('editor.help.noName');
}

/** Lists what could be written at the cursor. */
export function complete(view: EditorView): void {
  startCompletion(view);
}

/** Selects the declaration of the name at the cursor, or quotes it from its library. */
export async function goToDefinition(view: EditorView, host: EditorHost): Promise<void> {
  const { state } = view;
  const found = isScript(state) ? await host.ask('definition', [cursor(state)]) : undefined;
  if (hasMoved(view, state)) return;
  if (!found) host.tell('editor.help.noDefinition');
  else if ('from' in found) view.dispatch(showSpan(view.state, found));
  else {
    const source = host.i18n.t('editor.help.declaredIn', { library: found.library });
    showPopup(view, helpBox(element('p', 'cm-doc muted', source), codeBlock(found.excerpt)));
  }
}

/** Asks for a new name for the one at the cursor, and changes it in every file. */
export async function rename(view: EditorView, host: EditorHost): Promise<void> {
  const { state } = view;
  const target = isScript(state) ? await host.ask('renameTarget', [cursor(state)]) : undefined;
  if (hasMoved(view, state)) return;
  if (!target || 'refusal' in target) {
    host.tell(target ? { text: target.refusal } : 'editor.help.noName');
    return;
  }

  const name = await askForName(view, host, target.name);
  if (name === undefined || name === target.name) return;
  if (view.state.doc !== state.doc) {
    host.tell('editor.help.changed');
    return;
  }
  const edits = await host.ask('rename', [cursor(state), name]);
  if (edits) apply(view, host, state, edits);
  else host.tell({ text: host.i18n.t('editor.help.badName', { name }) });
}

/** Offers the compiler's fixes for the error at the cursor. */
export async function quickFix(view: EditorView, host: EditorHost): Promise<void> {
  const { state } = view;
  const fixes = isScript(state) ? await host.ask('quickFixes', [state.selection.main.from]) : [];
  if (hasMoved(view, state)) return;
  if (fixes.length === 0) {
    host.tell('editor.help.noFixes');
    return;
  }
  host.showMenu({
    label: host.i18n.t('editor.commands.quickFix'),
    anchor: view.coordsAtPos(cursor(state)) ?? view.dom.getBoundingClientRect(),
    items: fixes.map(({ description, edits }) => ({
      label: description,
      run: () => apply(view, host, state, edits),
    })),
  });
}

/** Tidies what is on show. Files that the compiler does not read are only indented. */
export async function format(view: EditorView, host: EditorHost): Promise<void> {
  const { state } = view;
  const open = openFile(state);
  const edits = (await host.ask('format', [])).filter(
    ({ from }) => !open || fileAt(state, from) === open,
  );
  const indents = (open ? [open] : filesIn(state))
    .filter(({ from, to }) => from < to && !isScriptAt(state, from))
    .map(({ from, to }) => indentRange(state, from, to));
  const changes = state.changes([edits, indents]);
  if (changes.empty) host.tell('editor.help.formatted');
  else apply(view, host, state, changes);
}

async function askForName(
  view: EditorView,
  { i18n }: EditorHost,
  value: string,
): Promise<string | undefined> {
  const { close, result } = showDialog(view, {
    label: i18n.t('editor.help.newName'),
    input: { name: 'name', value, autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' },
    submitLabel: i18n.t('editor.commands.rename'),
    focus: true,
  });
  const field = (await result)?.elements.namedItem('name');
  view.dispatch({ effects: close });
  view.focus();
  return field instanceof HTMLInputElement ? field.value.trim() : undefined;
}

/** Makes the changes as one step of undo, unless the text is no longer the one they were made for. */
function apply(view: EditorView, host: EditorHost, asked: EditorState, changes: ChangeSpec): void {
  if (view.state.doc === asked.doc)
    view.dispatch({ changes, annotations: isolateHistory.of('full') });
  else host.tell('editor.help.changed');
}

function cursor(state: EditorState): number {
  return state.selection.main.head;
}

function isScript(state: EditorState): boolean {
  return isScriptAt(state, cursor(state));
}

function hasMoved({ state }: EditorView, asked: EditorState): boolean {
  return state.doc !== asked.doc || cursor(state) !== cursor(asked);
}
