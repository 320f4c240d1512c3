import challengeUtils from '@type-challenges/utils/index.d.ts?raw' with { type: 'text' };
import ts from 'typescript-6';
import { Language } from '../../core/i18n/language';
import { CompilerOperations, Operations, Reply, Request } from '../protocol';
import ecmascript from './libraries/ecmascript';
import { createOperations } from './operations';
import { DOM_LIBRARY, Project } from './project';

/** Adds to the compiler's own operations. */
export type Extension = (project: Project, operations: CompilerOperations) => Operations;

const project = new Project(ecmascript, { '@type-challenges/utils': challengeUtils });
const downloads = new Map<string, unknown>();

function reply(message: Reply): void {
  postMessage(message);
}

class DownloadError extends Error {}

async function download<T>(name: string, load: () => Promise<{ default: T }>): Promise<T> {
  if (!downloads.has(name)) {
    reply({ kind: 'downloading' });
    const loaded = await load().catch(() => Promise.reject(new DownloadError(name)));
    downloads.set(name, loaded.default);
    reply({ kind: 'working' });
  }
  return downloads.get(name) as T;
}

async function messagesIn(language: Language): Promise<ts.MapLike<string> | undefined> {
  if (language === 'en') return undefined;
  return download('ja', () => import('typescript-6/lib/ja/diagnosticMessages.generated.json'));
}

async function answer(
  { program, language, operation, args }: Request,
  extend: Extension,
): Promise<unknown> {
  project.useMessages(await messagesIn(language));
  project.open(program);
  if (project.lacksOtherLibrary()) {
    project.addLibraries(await download('hosts', () => import('./libraries/other-hosts')));
  }
  if (project.needsDom()) {
    project.addLibraries(await download(DOM_LIBRARY, () => import('./libraries/dom')));
  }
  const runtime =
    operation === 'analyse' ? {} : await download('runtime', () => import('./runtime-sources'));
  const operations = extend(project, createOperations(project, runtime));
  return Reflect.apply(operations[operation], undefined, args);
}

/** Answers the page's requests, for as long as this worker lives. */
export function serve(extend: Extension): void {
  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    reply({ kind: 'working' });
    answer(data, extend).then(
      (value) => reply({ kind: 'answer', value }),
      (error: unknown) =>
        reply({
          kind: 'failed',
          reason: error instanceof DownloadError ? 'unreachable' : 'crashed',
        }),
    );
  });

  // Parses the standard library now, while the page is still loading its editor.
  project.open({ code: '', options: {} });
  project.diagnostics();
}
