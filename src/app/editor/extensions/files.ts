import {
  EditorSelection,
  EditorState,
  Extension,
  Facet,
  StateEffect,
  StateField,
  Transaction,
  TransactionSpec,
} from '@codemirror/state';
import { Decoration, DecorationSet, EditorView } from '@codemirror/view';
import { Span } from '../../compiler/analysis';
import { isScript, ProgramFile, splitFiles } from '../../compiler/program';

/** A file's lines, without its `// @filename:` line. With no lines, `from` is past `to`. */
export interface EditorFile extends Span {
  readonly name: string;
}

/** Splits a text as the compiler will. */
export type Splitter = (code: string) => readonly ProgramFile[];

/** The files of a text, with the stretch that each one's tab shows. */
export function findFiles(code: string, split: Splitter): EditorFile[] {
  return split(code).map(({ path, text, offset }, index, all) => ({
    name: path.slice(1),
    from: offset === 0 ? 0 : offset + 1,
    to: offset + text.length - (index < all.length - 1 ? 1 : 0),
  }));
}

const splitter = Facet.define<Splitter, Splitter>({ combine: ([split]) => split ?? splitFiles });

const files = StateField.define<readonly EditorFile[]>({
  create: (state) => findFiles(state.doc.toString(), state.facet(splitter)),
  update: (value, { docChanged, newDoc, startState }) =>
    docChanged ? findFiles(newDoc.toString(), startState.facet(splitter)) : value,
});

const setShowsAll = StateEffect.define<boolean>();

const showsAll = StateField.define<boolean>({
  create: () => false,
  update(value, { effects, startState, state }) {
    const asked = effects.find((effect) => effect.is(setShowsAll));
    // A `// @filename:` line must not vanish while it is being typed.
    return asked?.value ?? (value || filesIn(state).length !== filesIn(startState).length);
  },
});

/** The files of the editor's text. */
export function filesIn(state: EditorState): readonly EditorFile[] {
  return state.field(files, false) ?? [];
}

/** The file that holds a position. A `// @filename:` line is in none. */
export function fileAt(state: EditorState, position: number): EditorFile | undefined {
  return filesIn(state).find(({ from, to }) => from <= position && position <= to);
}

/** Whether the compiler can help at a position. */
export function isScriptAt(state: EditorState, position: number): boolean {
  return isScript(fileAt(state, position)?.name ?? '');
}

/** The one file on show, which is the cursor's. Undefined while the whole text is. */
export function openFile(state: EditorState): EditorFile | undefined {
  const isSplit = filesIn(state).length > 1 && !state.field(showsAll);
  return isSplit ? fileAt(state, state.selection.main.head) : undefined;
}

/** Shows one file, or with none the whole text. */
export function showFile(state: EditorState, file: EditorFile | undefined): TransactionSpec {
  const effects = setShowsAll.of(!file);
  if (!file || file === fileAt(state, state.selection.main.head)) return { effects };
  // A file with no lines gets one, for the cursor to stand on.
  const changes = file.from > file.to ? { from: file.to, insert: '\n' } : undefined;
  return { effects, changes, selection: { anchor: file.from } };
}

/** Selects a stretch, in its file's tab. */
export function showSpan(state: EditorState, { from, to }: Span): TransactionSpec {
  const anchor = Math.min(from, state.doc.length);
  // An error at the very end of a file is placed just past its last line.
  const file = fileAt(state, anchor) ?? fileAt(state, anchor - 1);
  const end = file?.to ?? state.doc.length;
  return {
    selection: { anchor: Math.min(anchor, end), head: Math.min(to, end) },
    effects: setShowsAll.of(false),
    scrollIntoView: true,
  };
}

const HIDDEN = Decoration.replace({ block: true });

function hideOtherFiles(state: EditorState): DecorationSet {
  const file = openFile(state);
  if (!file) return Decoration.none;
  return Decoration.set([
    ...(file.from > 0 ? [HIDDEN.range(0, file.from - 1)] : []),
    ...(file.to < state.doc.length ? [HIDDEN.range(file.to + 1, state.doc.length)] : []),
  ]);
}

/** Typing and moving keep to the open file. Undo, search and the compiler's edits may leave it. */
function isConfined(transaction: Transaction): boolean {
  const isAny = (...events: string[]): boolean =>
    events.some((event) => transaction.isUserEvent(event));
  return (
    isAny('input', 'delete', 'move', 'select') &&
    !isAny('select.search', 'select.undo', 'select.redo', 'input.replace')
  );
}

function confine(transaction: Transaction): TransactionSpec | readonly TransactionSpec[] {
  const { startState, changes, newDoc, newSelection } = transaction;
  const file = openFile(startState);
  if (!file || !isConfined(transaction)) return transaction;

  let { from, to } = file;
  changes.iterChangedRanges((start, end) => {
    from = Math.min(from, start);
    to = Math.max(to, end);
  });
  const end = changes.mapPos(to, 1);
  const selected = startState.selection.main;
  if (!changes.empty && selected.from <= file.from && selected.to >= file.to) {
    const text = newDoc.sliceString(from, end);
    if (splitFiles(text).some(({ offset }) => offset > 0)) return replaceProgram(startState, text);
  }
  if (from < file.from || to > file.to) return [];

  const { anchor, head } = newSelection.main;
  const clamp = (position: number): number => Math.min(Math.max(position, from), end);
  if (clamp(anchor) === anchor && clamp(head) === head) return transaction;
  return [
    transaction,
    { selection: EditorSelection.single(clamp(anchor), clamp(head)), sequential: true },
  ];
}

function replaceProgram(state: EditorState, insert: string): TransactionSpec {
  return {
    changes: { from: 0, to: state.doc.length, insert },
    selection: { anchor: state.toText(insert).length },
    effects: setShowsAll.of(true),
    userEvent: 'input.paste',
    scrollIntoView: true,
  };
}

/** Shows one file at a time by hiding the rest, so that positions, line numbers and undo are the whole text's. */
export function fileTabs(split: Splitter): Extension {
  return [
    splitter.of(split),
    files,
    showsAll,
    EditorView.decorations.compute(['doc', 'selection', showsAll], hideOtherFiles),
    // Deleting a file's first line also asks for the line break before it.
    EditorState.changeFilter.of((transaction) => {
      const { startState } = transaction;
      const file = transaction.isUserEvent('delete') && openFile(startState);
      return file ? [0, file.from, file.to, startState.doc.length] : true;
    }),
    EditorState.transactionFilter.of(confine),
  ];
}
