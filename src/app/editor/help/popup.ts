import { Prec, StateEffect, StateField } from '@codemirror/state';
import { EditorView, keymap, showTooltip, Tooltip } from '@codemirror/view';

interface Popup extends Tooltip {
  /** Whether it stays while the cursor moves, for its owner to replace. */
  readonly follows: boolean;
}

const setPopup = StateEffect.define<Popup | null>();

const popup = StateField.define<Popup | null>({
  create: () => null,
  update(value, { effects, docChanged, selection, changes }) {
    const asked = effects.find((effect) => effect.is(setPopup));
    if (asked) return asked.value;
    if (!value || (!docChanged && !selection)) return value;
    return value.follows ? { ...value, pos: changes.mapPos(value.pos) } : null;
  },
  provide: (field) => [
    showTooltip.from(field),
    Prec.high(keymap.of([{ key: 'Escape', run: closePopup }])),
    EditorView.focusChangeEffect.of((_state, hasFocus) => (hasFocus ? null : setPopup.of(null))),
  ],
});

/** Shows a box above the cursor, in place of any other. */
export function showPopup(view: EditorView, dom: HTMLElement, follows = false): void {
  if (view.state.field(popup, false) === undefined)
    view.dispatch({ effects: StateEffect.appendConfig.of(popup) });
  // Scrolling it must not take the focus, which would close it.
  dom.addEventListener('mousedown', (event) => event.preventDefault());
  const pos = view.state.selection.main.head;
  view.dispatch({ effects: setPopup.of({ pos, above: true, follows, create: () => ({ dom }) }) });
}

/** Whether a box is open that follows the cursor. */
export function isFollowing(view: EditorView): boolean {
  return view.state.field(popup, false)?.follows ?? false;
}

/** Closes the box, and says whether there was one. */
export function closePopup(view: EditorView): boolean {
  const isOpen = !!view.state.field(popup, false);
  if (isOpen) view.dispatch({ effects: setPopup.of(null) });
  return isOpen;
}
