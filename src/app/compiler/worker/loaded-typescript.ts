// In a browser, `import ts from 'typescript-6'` gets this module: see "browser" in package.json.
import { importAsset } from './download';

let ts: unknown;

/** Must have finished before any module that imports TypeScript is evaluated. */
export async function loadTypeScript(): Promise<void> {
  ({ default: ts } = (await importAsset('typescript')) as { default: unknown });
}

export { ts as default };
