import challengeUtils from '@type-challenges/utils/index.d.ts?raw' with { type: 'text' };
import ts from 'typescript-6';
import { Language } from '../../core/i18n/language';
import { CompilerOperations, Operations, Request } from '../protocol';
import { RuntimeSources } from './bundle';
import { download, downloadAsset, DownloadError, reply } from './download';
import { missingPacks } from './needs';
import { createOperations } from './operations';
import { Project, Texts } from './project';

/** Adds to the compiler's own operations. */
export type Extension = (project: Project, operations: CompilerOperations) => Operations;

const project = new Project();
project.addFiles({ '/node_modules/@type-challenges/utils/index.d.ts': challengeUtils });

async function messagesIn(language: Language): Promise<ts.MapLike<string> | undefined> {
  if (language === 'en') return undefined;
  const load = () => import('typescript-6/lib/ja/diagnosticMessages.generated.json');
  return (await download('ja', load)).default;
}

async function runtimeFor(operation: string): Promise<RuntimeSources> {
  if (operation === 'analyse') return {};
  return (await download('runtime', () => import('./runtime-sources'))).default;
}

async function answer(
  { program, language, operation, args }: Request,
  extend: Extension,
): Promise<unknown> {
  project.useMessages(await messagesIn(language));
  project.open(program);
  for (const pack of missingPacks(project, operation))
    project.addPack(pack, JSON.parse(await downloadAsset(pack)) as Texts);
  const operations = extend(project, createOperations(project, await runtimeFor(operation)));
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
}
