import ts from 'typescript-6';
import type { Project } from '../project';

/** The project's disk for Angular's compiler, which tells an unchanged file by getting the same object again. */
export class AngularHost implements ts.CompilerHost {
  private readonly sources = new Map<string, ts.SourceFile>();
  private readonly resources = new Map<string, string>();
  private modifiedResources = new Set<string>();

  constructor(private readonly project: Project) {}

  /** Notes what has changed since the last compilation, or forgets everything. */
  refresh(isFresh: boolean): void {
    const { project } = this;
    const hasChanged = (path: string, text: string): boolean =>
      isFresh || project.ownText(path) !== text;
    for (const [path, { text }] of this.sources) {
      const isLibrary = path.startsWith('/node_modules/') && project.ownText(path) === undefined;
      if (isLibrary ? isFresh : hasChanged(path, text)) this.sources.delete(path);
    }
    const changed = [...this.resources].filter(([path, text]) => hasChanged(path, text));
    this.modifiedResources = new Set(changed.map(([path]) => path));
    for (const path of this.modifiedResources) this.resources.delete(path);
  }

  getSourceFile(
    path: string,
    options: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    let file = this.sources.get(path);
    const text = file ? undefined : this.project.read(path);
    if (text !== undefined) {
      // The language service has parsed the libraries already. Angular marks the other files as its own.
      const isOwn = this.project.ownText(path) !== undefined;
      file =
        (isOwn ? undefined : this.project.program.getSourceFile(path)) ??
        ts.createSourceFile(path, text, options, true);
      this.sources.set(path, file);
    }
    return file;
  }

  readResource(path: string): string {
    const text = this.project.read(path) ?? '';
    this.resources.set(path, text);
    return text;
  }

  getModifiedResourceFiles(): Set<string> {
    return this.modifiedResources;
  }

  readonly fileExists = (path: string): boolean => this.project.read(path) !== undefined;
  readonly readFile = (path: string): string | undefined => this.project.read(path);
  readonly writeFile = (): void => undefined;
  readonly getDefaultLibFileName = (): string => '/node_modules/typescript/lib/lib.d.ts';
  readonly getCurrentDirectory = (): string => '/';
  readonly getCanonicalFileName = (path: string): string => path;
  readonly useCaseSensitiveFileNames = (): boolean => true;
  readonly getNewLine = (): string => '\n';
}
