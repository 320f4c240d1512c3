import challengeUtils from '@type-challenges/utils/index.d.ts?raw' with { type: 'text' };
import ts from 'typescript-6';
import { Language } from '../../core/i18n/language';
import { CompilerOperations, Operations, Request } from '../protocol';
import { AngularCompilerModule } from './angular/angular-compilation';
import { RuntimeSources } from './bundle';
import { download, downloadAsset, importAsset, reportActivity } from './download';
import type { Server } from './listen';
import { missingPacks, needsTools } from './needs';
import { createOperations } from './operations';
import { Project, Texts } from './project';
import { loadTools } from './typescript-tools';

/** Adds to the compiler's own operations. */
export type Extension = (project: Project, operations: CompilerOperations) => Operations;

const WARM_UP: Request = {
  program: { code: 'const words: string[] = [1].map((n) => n); console.log(words);', options: {} },
  language: 'en',
  operation: 'analyse',
  args: [],
};

const project = new Project();
project.addFiles({ '/node_modules/@type-challenges/utils/index.d.ts': challengeUtils });

let japanese: ts.MapLike<string> | undefined;

async function messagesIn(language: Language): Promise<ts.MapLike<string> | undefined> {
  if (language === 'en') return undefined;
  japanese ??= JSON.parse(await downloadAsset('japanese-messages')) as ts.MapLike<string>;
  return japanese;
}

async function runtimeFor(operation: string): Promise<RuntimeSources> {
  if (operation === 'analyse') return {};
  return (await download('runtime', () => import('./runtime-sources'))).default;
}

/** Reports after each long step, so that a slow device's first compilation is not taken for a hang. */
function startAngular({ default: createCompiler }: AngularCompilerModule): void {
  project.addAngular(createCompiler(ts));
  reportActivity();
  // This parses the libraries and the packages' declarations, which Angular then shares.
  project.service.getProgram();
  reportActivity();
  project.angular?.typeScriptProgram();
  reportActivity();
}

async function answer(
  { program, language, operation, args }: Request,
  extend: Extension,
): Promise<unknown> {
  project.useMessages(await messagesIn(language));
  project.open(program);
  const packs = missingPacks(project, operation);
  const [runtime, angular, texts] = await Promise.all([
    runtimeFor(operation),
    project.usesAngular && !project.angular ? importAsset('angular-compiler') : undefined,
    Promise.all(packs.map(downloadAsset)),
    needsTools(project, operation) && loadTools(),
  ]);
  packs.forEach((pack, index) => project.addPack(pack, JSON.parse(texts[index] ?? '') as Texts));
  if (angular) startAngular(angular as AngularCompilerModule);
  const operations = extend(project, createOperations(project, runtime));
  return Reflect.apply(operations[operation], undefined, args);
}

/** Answers with the compiler's operations and those that `extend` adds. */
export function serve(extend: Extension): Server {
  return {
    answer: (request) => answer(request, extend),
    // A small program has the libraries parsed, and the checker's own code compiled.
    warmUp: () => answer(WARM_UP, extend),
  };
}
