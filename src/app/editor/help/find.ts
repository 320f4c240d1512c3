import {
  closeSearchPanel,
  findNext,
  findPrevious,
  openSearchPanel,
  search,
  searchPanelOpen,
} from '@codemirror/search';
import { Extension, Facet, StateEffect } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { I18n } from '../../core/i18n/i18n';
import { phrases } from '../extensions/phrases';
import { EditorHost } from './editor-host';

const isInstalled = Facet.define<true>();
const scope = 'editor search-panel';

/** Opens the panel that finds and replaces, in all of a program's files. */
export function find(view: EditorView, { i18n }: EditorHost): void {
  if (view.state.facet(isInstalled).length === 0)
    view.dispatch({ effects: StateEffect.appendConfig.of(finder(i18n)) });
  openSearchPanel(view);
}

function finder(i18n: I18n): Extension {
  return [
    isInstalled.of(true),
    search(),
    followLanguage(i18n),
    keymap.of([
      { key: 'Mod-f', run: openSearchPanel, scope: 'search-panel' },
      { key: 'F3', run: findNext, shift: findPrevious, scope, preventDefault: true },
      { key: 'Mod-g', run: findNext, shift: findPrevious, scope, preventDefault: true },
      { key: 'Escape', run: closeSearchPanel, scope },
    ]),
    phrases(i18n, {
      Find: 'editor.find.find',
      Replace: 'editor.find.replaceWith',
      next: 'common.next',
      previous: 'common.previous',
      'match case': 'editor.find.matchCase',
      regexp: 'editor.find.regexp',
      'by word': 'editor.find.byWord',
      replace: 'editor.find.replace',
      'replace all': 'editor.find.replaceAll',
      'current match': 'editor.find.current',
      'on line': 'editor.find.onLine',
      'replaced match on line $': 'editor.find.replacedOne',
      'replaced $ matches': 'editor.find.replacedAll',
    }),
    EditorView.theme({
      '.cm-searchMatch': { background: 'var(--accent-wash)', outline: '1px solid var(--edge)' },
      '.cm-searchMatch-selected': { outline: '2px solid var(--accent)' },
      // It needs several selections, which this editor does not have.
      '.cm-search [name=select]': { display: 'none' },
    }),
  ];
}

/** The panel takes its words as it opens, so it is opened afresh after a switch. */
function followLanguage(i18n: I18n): Extension {
  let language = i18n.language();
  return EditorView.updateListener.of(({ view }) => {
    if (language === i18n.language()) return;
    language = i18n.language();
    if (!searchPanelOpen(view.state)) return;
    const focused = document.activeElement;
    closeSearchPanel(view);
    openSearchPanel(view);
    if (focused instanceof HTMLElement) focused.focus();
  });
}
