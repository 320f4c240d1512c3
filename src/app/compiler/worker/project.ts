import ts from 'typescript-6';
import { toTsconfig } from '../options';
import { Program, ProgramFile, splitFiles } from '../program';
import { DOM_STAND_IN, mayDependOnDom } from './dom-need';

export const DOM_LIBRARY = 'lib.dom.d.ts';
const LIBRARY_FOLDER = '/node_modules/typescript/lib/';

/** Most of each library, and never shown. A regular expression skips them far faster than the scanner. */
const DOC_COMMENT = /^[ \t]*\/\*\*[^]*?\*\//gm;

type Texts = Readonly<Record<string, string>>;

/** The language service over an in-memory disk that holds one program at a time. */
export class Project {
  readonly service: ts.LanguageService;
  code = '';
  files: readonly ProgramFile[] = [];

  private readonly fixed = new Map<string, string>();
  private readonly versions = new Map<string, number>();
  private settings: ts.CompilerOptions = {};
  private optionsKey?: string;
  private messages?: ts.MapLike<string>;
  private transformers?: ts.CustomTransformers;
  private revision = 0;

  /** `packages` holds the declarations of each package that programs may import. */
  constructor(libraries: Texts, packages: Texts) {
    this.addLibraries({ [DOM_LIBRARY]: DOM_STAND_IN, ...libraries });
    for (const [name, text] of Object.entries(packages))
      this.fixed.set(`/node_modules/${name}/index.d.ts`, text);
    this.service = ts.createLanguageService({
      getCompilationSettings: () => this.settings,
      getProjectVersion: () => String(this.revision),
      getScriptFileNames: () => this.files.map(({ path }) => path),
      getScriptVersion: (path) => String(this.versions.get(path) ?? 0),
      getScriptSnapshot: (path) => {
        const text = this.read(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => `${LIBRARY_FOLDER}lib.d.ts`,
      getCustomTransformers: () => this.transformers,
      getNewLine: () => '\n',
      useCaseSensitiveFileNames: () => true,
      readFile: (path) => this.read(path),
      fileExists: (path) => this.read(path) !== undefined,
    });
  }

  get program(): ts.Program {
    const program = this.service.getProgram();
    if (!program) throw new Error('The language service has no program');
    return program;
  }

  /** The DOM's declarations, or their stand-in. */
  get domText(): string {
    return this.fixed.get(LIBRARY_FOLDER + DOM_LIBRARY) ?? '';
  }

  open({ code, options }: Program): void {
    const optionsKey = JSON.stringify(options);
    if (optionsKey === this.optionsKey && code === this.code) return;
    this.settings = ts.convertCompilerOptionsFromJson(toTsconfig(options), '/').options;
    this.optionsKey = optionsKey;
    this.code = code;
    this.files = splitFiles(code);
    this.touch(this.files.map(({ path }) => path));
  }

  addLibraries(libraries: Texts): void {
    for (const [name, text] of Object.entries(libraries))
      this.fixed.set(LIBRARY_FOLDER + name, text.replace(DOC_COMMENT, ''));
    this.touch([
      ...Object.keys(libraries).map((name) => LIBRARY_FOLDER + name),
      ...this.files.map(({ path }) => path),
    ]);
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

  lacksOtherLibrary(): boolean {
    return (
      /<reference\s[^>]*\blib\s*=/.test(this.code) &&
      !this.fixed.has(`${LIBRARY_FOLDER}lib.webworker.d.ts`)
    );
  }

  needsDom(): boolean {
    return (
      this.domText === DOM_STAND_IN && mayDependOnDom(this.code, () => this.semanticDiagnostics())
    );
  }

  /** What `tsc` reports: the first of these stages that finds anything. */
  diagnostics(): readonly ts.Diagnostic[] {
    const stages = [
      () => this.files.flatMap(({ path }) => this.service.getSyntacticDiagnostics(path)),
      () => this.service.getCompilerOptionsDiagnostics(),
      () => this.semanticDiagnostics(),
    ];
    for (const stage of stages) {
      const found = stage();
      if (found.length > 0) return ts.sortAndDeduplicateDiagnostics<ts.Diagnostic>(found);
    }
    return [];
  }

  /** Applies `transformers` to whatever `emit` has the service write. */
  emitWith<T>(transformers: ts.CustomTransformers, emit: () => T): T {
    this.transformers = transformers;
    try {
      return emit();
    } finally {
      this.transformers = undefined;
    }
  }

  fileAt(position: number): ProgramFile | undefined {
    return this.files.find(
      ({ offset, text }) => position >= offset && position <= offset + text.length,
    );
  }

  private semanticDiagnostics(): ts.Diagnostic[] {
    return this.files.flatMap(({ path }) => this.service.getSemanticDiagnostics(path));
  }

  private read(path: string): string | undefined {
    return this.files.find((file) => file.path === path)?.text ?? this.fixed.get(path);
  }

  private touch(paths: readonly string[]): void {
    this.revision++;
    for (const path of paths) this.versions.set(path, this.revision);
  }
}
