import { Facet, StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { SignatureHelp } from '../../compiler/analysis';
import { isScriptAt } from '../extensions/files';
import { codeBlock, element, helpBox, paragraphs } from './describe';
import { EditorHost } from './editor-host';
import { closePopup, isFollowing, showPopup } from './popup';

/** An editor's latest request, so that each keystroke drops the one before. */
const requests = Facet.define<{ latest?: AbortController }>();

/** Shows the parameters of the call at the cursor, or says that there is none. */
export async function showSignature(view: EditorView, host: EditorHost): Promise<void> {
  if (!(await followCall(view, host))) host.tell('editor.help.noCall');
}

/** Shows them until the cursor leaves the call. False if it is in none. */
export async function followCall(view: EditorView, host: EditorHost): Promise<boolean> {
  const request = view.state.facet(requests)[0] ?? install(view, host);
  request.latest?.abort();
  const { signal } = (request.latest = new AbortController());
  const { head } = view.state.selection.main;
  const help = isScriptAt(view.state, head)
    ? await host.ask('signatureHelp', [head], signal).catch(() => undefined)
    : undefined;
  if (signal.aborted) return true;
  if (head !== view.state.selection.main.head) return followCall(view, host);
  if (help && view.root.activeElement === view.contentDOM) showPopup(view, draw(help, host), true);
  else if (isFollowing(view)) closePopup(view);
  return !!help;
}

function install(view: EditorView, host: EditorHost): { latest?: AbortController } {
  const request = {};
  const follow = EditorView.updateListener.of(({ docChanged, selectionSet }) => {
    if ((docChanged || selectionSet) && isFollowing(view)) void followCall(view, host);
  });
  view.dispatch({ effects: StateEffect.appendConfig.of([requests.of(request), follow]) });
  return request;
}

function draw(help: SignatureHelp, { i18n }: EditorHost): HTMLElement {
  const { signature, parameter, documentation, overload, overloads } = help;
  const { from = 0, to = 0 } = parameter ?? {};
  const text = [parameter?.documentation, documentation.text].filter(Boolean).join('\n\n');
  return helpBox(
    codeBlock(
      signature.slice(0, from),
      element('b', 'cm-parameter', signature.slice(from, to)),
      signature.slice(to),
    ),
    ...paragraphs({ ...documentation, text }),
    ...(overloads > 1
      ? [element('p', 'cm-doc muted', i18n.t('editor.help.overload', { overload, overloads }))]
      : []),
  );
}
