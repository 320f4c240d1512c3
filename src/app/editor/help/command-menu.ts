import { EditorView } from '@codemirror/view';
import { isScriptAt } from '../extensions/files';
import { EditorHost, Menu } from './editor-host';
import { CommandName, COMMANDS, runCommand } from './shortcuts';

const FOR_ANY_FILE: readonly CommandName[] = ['format', 'find'];

/** The commands that apply at the cursor, with their keys. */
export function commandMenu(view: EditorView, host: EditorHost, anchor: Menu['anchor']): Menu {
  const isScript = isScriptAt(view.state, view.state.selection.main.head);
  const names = isScript ? (Object.keys(COMMANDS) as CommandName[]) : FOR_ANY_FILE;
  return {
    label: host.i18n.t('editor.menu'),
    anchor,
    items: names.map((name) => ({
      label: host.i18n.t(`editor.commands.${name}`),
      shortcut: spell(COMMANDS[name].key),
      run: () => void runCommand(name, view, host),
    })),
  };
}

function spell(key: string): string {
  const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);
  const names: Partial<Record<string, string>> = isMac ? { Mod: '⌘', Alt: '⌥' } : { Mod: 'Ctrl' };
  return key
    .split('-')
    .map((part) => names[part] ?? (part.length === 1 ? part.toUpperCase() : part))
    .join('+');
}
