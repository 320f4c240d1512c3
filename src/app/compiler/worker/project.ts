import ts from 'typescript-6';
import { filesOf, isResource, Program, ProgramFile } from '../program';
import { AngularCompilation, AngularCompiler } from './angular/angular-compilation';
import { CONFIG_PATH } from './config-file';
import { createDocumentRegistry } from './document-registry';
import { entriesImportedBy, PackageEntry, withoutTypeImports } from './packages';
import { resolveSettings, Settings } from './settings';

const SUPPORT_MAIN = '/main.ts';
const JAVASCRIPT_FILE = /\.[cm]?jsx?$/;
const LIBRARY_FOLDER = '/node_modules/typescript/lib/';

/** The text of each file, by its absolute path. */
export type Texts = Readonly<Record<string, string>>;

/** What one kind of program asks of its emit. */
export interface Emitting {
  readonly transformers: ts.CustomTransformers;
  /** The files in this folder depend on no others, so each is emitted once. */
  readonly constantFolder: string;
}

/** The language service over an in-memory disk that holds one program at a time. */
export class Project {
  readonly service: ts.LanguageService;
  code = '';
  files: readonly ProgramFile[] = [];
  settings: Settings = { compilerOptions: {}, angularOptions: {}, notes: [] };
  options: ts.CompilerOptions = {};
  support: Texts = {};
  /** The entry points of packages that the program needs. */
  entries: readonly PackageEntry[] = [];
  /** Those that it needs for more than their types. */
  runtimeEntries: readonly PackageEntry[] = [];
  /** Goes up with every change. */
  revision = 0;
  /** The names of the packs that were added. */
  readonly packs = new Set<string>();
  /** Set while `emitWith` runs. */
  emitting?: Emitting;

  private readonly fixed = new Map<string, string>();
  private readonly versions = new Map<string, number>();
  private optionsKey?: string;
  private messages?: ts.MapLike<string>;
  private compilation?: AngularCompilation;

  constructor() {
    const host: ts.LanguageServiceHost = {
      getCompilationSettings: () => this.options,
      getProjectVersion: () => String(this.revision),
      getScriptFileNames: () => this.rootPaths,
      getScriptVersion: (path) => String(this.versions.get(path) ?? 0),
      getScriptSnapshot: (path) => {
        const text = this.read(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => `${LIBRARY_FOLDER}lib.d.ts`,
      getNewLine: () => '\n',
      useCaseSensitiveFileNames: () => true,
      readFile: (path) => this.read(path),
      fileExists: (path) => this.read(path) !== undefined,
    };
    this.service = ts.createLanguageService(host, createDocumentRegistry());
  }

  get program(): ts.Program {
    const program = this.service.getProgram();
    if (!program) throw new Error('The language service has no program');
    return program;
  }

  /** The files that the compiler took in. Its options can shut out JavaScript and JSON. */
  get sourceFiles(): ts.SourceFile[] {
    return this.files.flatMap(({ path }) => this.program.getSourceFile(path) ?? []);
  }

  /** The files that a compilation starts from. */
  get rootPaths(): string[] {
    // As with `tsc`, a tsconfig.json takes in JavaScript only where it is allowed.
    const skipsJavaScript = this.settings.configured && !this.options.allowJs;
    const paths = this.files
      .map(({ path }) => path)
      .filter((path) => !isResource(path) && path !== CONFIG_PATH)
      .filter((path) => !(skipsJavaScript && JAVASCRIPT_FILE.test(path)));
    return SUPPORT_MAIN in this.support ? [...paths, SUPPORT_MAIN] : paths;
  }

  get usesAngular(): boolean {
    return this.runtimeEntries.includes('@angular/core');
  }

  /** Angular's view of the program, if it uses Angular and the compiler has been added. */
  get angular(): AngularCompilation | undefined {
    return this.usesAngular ? this.compilation : undefined;
  }

  open(program: Program): void {
    const optionsKey = JSON.stringify([program.options, program.optionsAreFinal]);
    const { support = {} } = program;
    const newSupport = Object.keys({ ...support, ...this.support }).filter(
      (path) => support[path] !== this.support[path],
    );
    if (optionsKey === this.optionsKey && program.code === this.code && !newSupport.length) return;
    this.support = support;
    const texts = [program.code, ...Object.values(support)];
    this.entries = entriesImportedBy(texts);
    this.runtimeEntries = entriesImportedBy(texts.map(withoutTypeImports));
    this.optionsKey = optionsKey;
    this.code = program.code;
    const before = new Map(this.files.map(({ path, text }) => [path, text]));
    this.files = filesOf(program);
    this.settings = resolveSettings(program, this.files);
    this.options = {
      ...ts.convertCompilerOptionsFromJson(this.settings.compilerOptions, '/').options,
      // Nothing is written, so the output of a JavaScript file cannot overwrite it.
      suppressOutputPathCheck: true,
      pathsBasePath: '/',
    };
    // A file that keeps its version is not parsed again. A package.json can change what it imports.
    const hasPackage = this.files.some(({ path }) => path.endsWith('/package.json'));
    const changed = this.files.filter(({ path, text }) => hasPackage || before.get(path) !== text);
    // One that has gone may have hidden a library's.
    const gone = [...before.keys()].filter((path) => !this.fileNamed(path));
    this.touch([...changed.map(({ path }) => path), ...gone, ...newSupport]);
  }

  /** Puts read-only files on the disk, in place of any at the same paths. */
  addFiles(texts: Texts): void {
    for (const [path, text] of Object.entries(texts)) this.fixed.set(path, text);
    // The program's own files too, so that their imports are resolved again.
    this.touch([...Object.keys(texts), ...this.files.map(({ path }) => path)]);
  }

  /** Adds files, and notes their name in `packs`. */
  addPack(name: string, texts: Texts): void {
    this.packs.add(name);
    this.addFiles(texts);
  }

  addAngular(compiler: AngularCompiler): void {
    this.compilation = new AngularCompilation(compiler, this);
  }

  /** Undefined means English. */
  useMessages(messages: ts.MapLike<string> | undefined): void {
    if (messages === this.messages) return;
    this.messages = messages;
    // Exported but not declared. The public way needs a new service, which parses every library again.
    (
      ts as unknown as { setLocalizedDiagnosticMessages(messages: unknown): void }
    ).setLocalizedDiagnosticMessages(messages);
    this.touch(this.files.map(({ path }) => path));
  }

  /** What `tsc` reports: the first of these stages that finds anything. For Angular, what `ngc` does. */
  diagnostics(): readonly ts.Diagnostic[] {
    if (this.angular) return this.angular.diagnostics();
    const stages = [
      () => this.diagnosticsBy((file) => this.program.getSyntacticDiagnostics(file)),
      () => this.service.getCompilerOptionsDiagnostics(),
      () => this.semanticDiagnostics(),
      () => this.declarationDiagnostics(),
    ];
    for (const stage of stages) {
      const found = stage();
      if (found.length > 0) return ts.sortAndDeduplicateDiagnostics<ts.Diagnostic>(found);
    }
    return [];
  }

  /** Applies `emitting` to whatever `emit` bundles. */
  emitWith<T>(emitting: Emitting, emit: () => T): T {
    this.emitting = emitting;
    try {
      return emit();
    } finally {
      this.emitting = undefined;
    }
  }

  /** The file of the buffer that has this path. */
  fileNamed(path: string): ProgramFile | undefined {
    return this.files.find((file) => file.path === path);
  }

  fileAt(position: number): ProgramFile | undefined {
    const file = this.files.find(
      ({ offset, text }) => position >= offset && position <= offset + text.length,
    );
    return file && this.program.getSourceFile(file.path) && file;
  }

  private semanticDiagnostics(): ts.Diagnostic[] {
    return this.diagnosticsBy((file) => this.program.getSemanticDiagnostics(file));
  }

  private declarationDiagnostics(): ts.Diagnostic[] {
    if (!this.options.declaration && !this.options.composite) return [];
    return this.diagnosticsBy((file) => this.program.getDeclarationDiagnostics(file));
  }

  private diagnosticsBy(find: (file: ts.SourceFile) => readonly ts.Diagnostic[]): ts.Diagnostic[] {
    return this.sourceFiles.flatMap(find);
  }

  /** The text of a file of the program, or of a read-only one. */
  read(path: string): string | undefined {
    return this.ownText(path) ?? this.fixed.get(path);
  }

  /** The text of a file that comes with the program, as opposed to a library's. */
  ownText(path: string): string | undefined {
    return this.fileNamed(path)?.text ?? this.support[path];
  }

  private touch(paths: readonly string[]): void {
    this.revision++;
    for (const path of paths) this.versions.set(path, this.revision);
  }
}
