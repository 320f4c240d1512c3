import { Action } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { closeHoverTooltips } from '@codemirror/view';
import { ERROR_IDS } from '../../../content/error-outline';
import { codeId, Diagnostic } from '../../compiler/analysis';
import { isScriptAt, showSpan } from '../extensions/files';
import { EditorHost } from './editor-host';
import { runCommand } from './shortcuts';

/** The buttons in an error's tooltip. */
export function actionsFor(
  { code, from }: Diagnostic,
  state: EditorState,
  host: EditorHost,
): Action[] {
  const explain: Action = {
    name: host.i18n.t('diagnostic.explain'),
    apply: (view) => {
      view.dispatch({ effects: closeHoverTooltips });
      host.explain(code);
    },
  };
  const fix: Action = {
    name: host.i18n.t('editor.commands.quickFix'),
    apply: (view, from, to) => {
      view.dispatch(showSpan(view.state, { from, to }));
      view.focus();
      void runCommand('quickFix', view, host);
    },
  };
  return [
    ...(ERROR_IDS.has(codeId(code)) ? [explain] : []),
    ...(isScriptAt(state, from) ? [fix] : []),
  ];
}
