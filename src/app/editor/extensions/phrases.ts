import { EditorState, Extension } from '@codemirror/state';
import { I18n } from '../../core/i18n/i18n';
import { TranslationKey } from '../../core/i18n/translation-key';

/** Translates CodeMirror's own words. They are getters, because replacing the set redraws the whole editor. */
export function phrases(i18n: I18n, keys: Readonly<Record<string, TranslationKey>>): Extension {
  const words: Record<string, string> = {};
  for (const [phrase, key] of Object.entries(keys))
    Object.defineProperty(words, phrase, { enumerable: true, get: () => i18n.t(key) });
  return EditorState.phrases.of(words);
}
