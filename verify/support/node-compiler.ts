import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript-6';
import { ASSETS } from '../../generated/manifest';
import { Program } from '../../src/app/compiler/program';
import { Operations } from '../../src/app/compiler/protocol';
import { AngularCompilerModule } from '../../src/app/compiler/worker/angular/angular-compilation';
import { Asset, missingPacks } from '../../src/app/compiler/worker/needs';
import { createOperations } from '../../src/app/compiler/worker/operations';
import { Project, Texts } from '../../src/app/compiler/worker/project';
import { withGrading } from '../../src/app/course/grading/worker/with-grading';

const GUEST = 'src/app/compiler/sandbox/guest';

export const read = (path: string): string => readFileSync(path, 'utf8');

/** The text of a generated file, which the worker would download. */
export const readAsset = (asset: Asset): string => read(`generated/compiler/${ASSETS[asset]}`);

/** TypeScript's own translations, by key. */
export const JAPANESE_MESSAGES = JSON.parse(
  read('node_modules/typescript-6/lib/ja/diagnosticMessages.generated.json'),
) as Record<string, string>;

/** The source of what prints values in the sandbox. */
export const FORMATTER = read('node_modules/node-inspect-extracted/dist/inspect.js');

const runtime = {
  'node-inspect-extracted': FORMATTER,
  ...Object.fromEntries(
    readdirSync(GUEST).map((name) => [`./${name.slice(0, -3)}`, read(`${GUEST}/${name}`)]),
  ),
};

/** A project as the worker starts it. */
export function createProject(): Project {
  const project = new Project();
  const utils = 'node_modules/@type-challenges/utils/index.d.ts';
  project.addFiles({ [`/${utils}`]: read(utils) });
  return project;
}

let shared: Project | undefined;

/** One for a test process, since parsing the libraries takes longer than most tests. */
export const sharedProject = (): Project => (shared ??= createProject());

/** The app's own compiler code, on Node. */
export function compile(program: Program, project = sharedProject()): Operations {
  project.open(program);
  const operations = withGrading(project, createOperations(project, runtime));
  const addPacks = (operation: string): void => {
    for (const pack of missingPacks(project, operation))
      project.addPack(pack, JSON.parse(readAsset(pack)) as Texts);
  };
  addPacks('analyse');
  if (project.usesAngular && !project.angular) {
    const path = `../../generated/compiler/${ASSETS['angular-compiler']}`;
    project.addAngular((createRequire(import.meta.url)(path) as AngularCompilerModule).default(ts));
  }
  // As in the worker, an operation's own packs are added when it is asked for.
  return new Proxy(operations, {
    get(target, operation: keyof Operations) {
      addPacks(operation);
      return target[operation];
    },
  });
}
