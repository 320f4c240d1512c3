/* global document, location */
import { editor } from 'monaco-editor/editor.js';
import 'monaco-editor/features/register.all.js';
import 'monaco-editor/languages/definitions/typescript/register.js';
import 'monaco-editor/languages/features/typescript/register.js';

globalThis.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new globalThis.Worker(label === 'typescript' ? 'ts.js' : 'editor.js', { type: 'module' }),
};

editor.create(document.getElementById('editor'), {
  value: decodeURIComponent(location.hash.slice(1)),
  language: 'typescript',
});
