import { download, importAsset } from './download';

/** The first of the two modules that tools/generate/split-typescript.js writes. */
export interface CheckerModule {
  readonly addTools: (tools: ToolsModule['default']) => void;
}

/** The second. */
export interface ToolsModule {
  readonly default: unknown;
}

/** Gives TypeScript what it needs to emit, and to help in an editor. */
export function loadTools(): Promise<void> {
  return download('tools', async () => {
    const { addTools } = (await importAsset('typescript')) as CheckerModule;
    addTools(((await importAsset('typescript-tools')) as ToolsModule).default);
  });
}
