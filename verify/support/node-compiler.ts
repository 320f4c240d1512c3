import { readdirSync, readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { Program } from '../../src/app/compiler/program';
import { Operations } from '../../src/app/compiler/protocol';
import { GuestMessage, OutputLine } from '../../src/app/compiler/sandbox/messages';
import { createOperations } from '../../src/app/compiler/worker/operations';
import { DOM_LIBRARY, Project } from '../../src/app/compiler/worker/project';
import { withGrading } from '../../src/app/course/grading/worker/with-grading';

const LIBRARIES = 'node_modules/typescript-6/lib';
const GUEST = 'src/app/compiler/sandbox/guest';
const RUN_LIMIT_MS = 10_000;

export const read = (path: string): string => readFileSync(path, 'utf8');

export const libraryNames = readdirSync(LIBRARIES).filter((name) => /^lib\..+\.d\.ts$/.test(name));

const libraries = (names: string[]) =>
  Object.fromEntries(names.map((name) => [name, read(`${LIBRARIES}/${name}`)]));

const runtime = {
  'node-inspect-extracted': read('node_modules/node-inspect-extracted/dist/inspect.js'),
  ...Object.fromEntries(
    readdirSync(GUEST).map((name) => [`./${name.slice(0, -3)}`, read(`${GUEST}/${name}`)]),
  ),
};

/** A project as the worker starts it: without the DOM. */
export function createProject(only = /./): Project {
  const names = libraryNames.filter((name) => name !== DOM_LIBRARY && only.test(name));
  return new Project(libraries(names), {
    '@type-challenges/utils': read('node_modules/@type-challenges/utils/index.d.ts'),
  });
}

let shared: Project | undefined;

/** The app's own compiler code, on Node. */
export function compile(program: Program, project = (shared ??= createProject())): Operations {
  project.open(program);
  if (project.needsDom()) project.addLibraries(libraries([DOM_LIBRARY]));
  return withGrading(project, createOperations(project, runtime));
}

/** Gives a Node thread the browser globals that the sandbox needs, on one line so that no other moves. */
const WORKER_SCOPE = `{
  const { parentPort } = require('node:worker_threads');
  globalThis.postMessage = (message) => parentPort.postMessage(message);
  globalThis.addEventListener = (type, listener) =>
    process.on(type === 'error' ? 'uncaughtException' : 'unhandledRejection', (error) =>
      listener({ error, reason: error, preventDefault() {} }),
    );
}`.replaceAll('\n', '');

/** Runs a bundle to its end and returns what it printed. */
export function execute(script: string): Promise<OutputLine[]> {
  const worker = new Worker(WORKER_SCOPE + script, { eval: true, execArgv: [] });
  const lines: OutputLine[] = [];
  return new Promise<OutputLine[]>((resolve, reject) => {
    setTimeout(() => reject(new Error('The program did not finish')), RUN_LIMIT_MS).unref();
    worker.on('error', (error: Error) =>
      resolve([...lines, { kind: 'uncaught', text: String(error) }]),
    );
    worker.on('message', (message: GuestMessage) => {
      if ('text' in message) lines.push(message);
      else if (message.kind === 'done') resolve(lines);
    });
  }).finally(() => void worker.terminate());
}
