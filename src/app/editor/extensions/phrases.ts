import { EditorState, Extension } from '@codemirror/state';
import { I18n } from '../../core/i18n/i18n';

/** CodeMirror's own words. They are getters, because replacing the set redraws the whole editor. */
export function phrases(i18n: I18n): Extension {
  return EditorState.phrases.of({
    get Completions(): string {
      return i18n.t('editor.completions');
    },
    get 'Selection deleted'(): string {
      return i18n.t('editor.selectionDeleted');
    },
  });
}
