import { Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { failureOf } from '../../compiler/compiler';
import { reportMissingScript } from '../../core/offline/release-events';
import { EditorHost } from './editor-host';

type Command = (view: EditorView, host: EditorHost) => void | Promise<void>;

/** Each command's key, in CodeMirror's notation, and its code, which is fetched on first use. */
export const COMMANDS = {
  showType: { key: 'F1', load: async () => (await import('./commands')).showType },
  complete: { key: 'Ctrl-Space', load: async () => (await import('./commands')).complete },
  showSignature: {
    key: 'Mod-Shift-Space',
    load: async () => (await import('./signature-help')).showSignature,
  },
  goToDefinition: { key: 'F12', load: async () => (await import('./commands')).goToDefinition },
  rename: { key: 'F2', load: async () => (await import('./commands')).rename },
  quickFix: { key: 'Mod-.', load: async () => (await import('./commands')).quickFix },
  format: { key: 'Shift-Alt-f', load: async () => (await import('./commands')).format },
  find: { key: 'Mod-f', load: async () => (await import('./find')).find },
} satisfies Record<string, { key: string; load: () => Promise<Command> }>;

export type CommandName = keyof typeof COMMANDS;

/** Runs a command, or says why it could not. */
export async function runCommand(
  name: CommandName,
  view: EditorView,
  host: EditorHost,
): Promise<void> {
  const command: Command | undefined = await COMMANDS[name].load().catch(reportMissingScript);
  try {
    if (command) await command(view, host);
    else host.tell('loading.failed');
  } catch (error) {
    host.tell(`editor.failures.${failureOf(error)}`);
  }
}

/** Binds the commands to their keys, to Ctrl+click, and to the start of an argument. */
export function shortcuts(host: EditorHost, isReadOnly: boolean): Extension {
  const names = isReadOnly ? (['find'] as CommandName[]) : (Object.keys(COMMANDS) as CommandName[]);
  const run = (name: CommandName, view: EditorView): boolean => {
    if (names.includes(name)) void runCommand(name, view, host);
    return names.includes(name);
  };
  return [
    Prec.high(
      keymap.of(names.map((name) => ({ key: COMMANDS[name].key, run: (view) => run(name, view) }))),
    ),
    keymap.of([
      { mac: 'Ctrl-.', run: (view) => run('quickFix', view) },
      { win: 'Ctrl-h', linux: 'Ctrl-h', run: (view) => run('find', view) },
    ]),
    EditorView.domEventHandlers({
      // On a Mac, Option turns F into another character, which no key binding matches.
      keydown: ({ code, altKey, shiftKey }, view) =>
        code === 'KeyF' && altKey && shiftKey && run('format', view),
      click: ({ ctrlKey, metaKey }, view) => (ctrlKey || metaKey) && run('goToDefinition', view),
    }),
    EditorView.updateListener.of(({ transactions, state, view }) => {
      const { head } = state.selection.main;
      const isTyped = transactions.some((transaction) => transaction.isUserEvent('input.type'));
      if (isTyped && /[(,]/.test(state.sliceDoc(Math.max(head - 1, 0), head)))
        void import('./signature-help').then(
          ({ followCall }) => followCall(view, host),
          reportMissingScript,
        );
    }),
  ];
}
