import type * as CompilerCli from '@angular/compiler-cli';
import ts from 'typescript-6';
import { EmittedText, FOR_RUNNING } from '../emit-modules';
import type { Project } from '../project';
import { isError } from '../syntax';
import { AngularHost } from './angular-host';

/** What tools/generate packs of `@angular/compiler-cli`, once it has been given a TypeScript. */
export type AngularCompiler = Pick<
  typeof CompilerCli,
  'NgtscProgram' | 'NodeJSFileSystem' | 'setFileSystem'
>;

/** The generated module that holds it. */
export interface AngularCompilerModule {
  readonly default: (typescript: typeof ts) => AngularCompiler;
}

/** The part of `NgtscProgram` in use. Its declarations name the TypeScript that builds Kata, not this one. */
interface NgProgram {
  getTsProgram(): ts.Program;
  getTsOptionDiagnostics(): readonly ts.Diagnostic[];
  getNgOptionDiagnostics(): readonly ts.Diagnostic[];
  getTsSyntacticDiagnostics(file: ts.SourceFile): readonly ts.Diagnostic[];
  getTsSemanticDiagnostics(file: ts.SourceFile): readonly ts.Diagnostic[];
  getNgSemanticDiagnostics(): readonly ts.Diagnostic[];
  emit(options: { emitCallback: (request: EmitRequest) => ts.EmitResult }): ts.EmitResult;
}

interface EmitRequest {
  readonly program: ts.Program;
  readonly targetSourceFile: ts.SourceFile;
  readonly writeFile: ts.WriteFileCallback;
  readonly customTransformers: ts.CustomTransformers;
}

type NgProgramClass = new (
  roots: readonly string[],
  options: ts.CompilerOptions,
  host: ts.CompilerHost,
  previous?: NgProgram,
) => NgProgram;

/** These only serve TestBed, and would double what is emitted. */
const WITHOUT_METADATA = { supportTestBed: false, supportJitMode: false };

/** The open program as Angular's compiler sees it. Each compilation builds on the one before. */
export class AngularCompilation {
  private readonly create: NgProgramClass;
  private readonly host: AngularHost;
  private readonly emitted = new Map<string, EmittedText>();
  private last?: {
    readonly revision: number;
    readonly optionsKey: string;
    readonly program: NgProgram;
    diagnostics?: readonly ts.Diagnostic[];
  };

  constructor(
    compiler: AngularCompiler,
    private readonly project: Project,
  ) {
    // Only its handling of paths is used.
    class PosixPaths extends compiler.NodeJSFileSystem {
      override isCaseSensitive(): boolean {
        return true;
      }
    }
    compiler.setFileSystem(new PosixPaths());
    this.create = compiler.NgtscProgram as unknown as NgProgramClass;
    this.host = new AngularHost(project);
  }

  /** What `ngc` reports: the stages up to the first that finds an error. */
  diagnostics(): readonly ts.Diagnostic[] {
    const current = this.compile();
    if (current.diagnostics) return current.diagnostics;
    const { program } = current;
    const sources = this.sourceFiles();
    const stages = [
      () => [...program.getTsOptionDiagnostics(), ...program.getNgOptionDiagnostics()],
      () => sources.flatMap((file) => program.getTsSyntacticDiagnostics(file)),
      () => sources.flatMap((file) => program.getTsSemanticDiagnostics(file)),
      () => program.getNgSemanticDiagnostics(),
    ];
    const found: ts.Diagnostic[] = [];
    for (const stage of stages) {
      found.push(...stage().map(placeInFile));
      if (found.some(isError)) break;
    }
    return (current.diagnostics = found);
  }

  /** What TypeScript makes of it. */
  typeScriptProgram(): ts.Program {
    return this.compile().program.getTsProgram();
  }

  /** The files that were compiled, other than libraries and those that Angular adds. */
  sourceFiles(): ts.SourceFile[] {
    return this.typeScriptProgram()
      .getSourceFiles()
      .filter(({ fileName }) => this.project.ownText(fileName) !== undefined);
  }

  /** The JavaScript for each file, by path. `transformers` run before Angular's own. */
  emit(transformers: ts.CustomTransformers = {}): ReadonlyMap<string, EmittedText> {
    // Angular asks only for the files that an edit has affected.
    const emitCallback = (request: EmitRequest): ts.EmitResult => {
      const { program, targetSourceFile: file, customTransformers } = request;
      const text: EmittedText = {};
      this.emitted.set(file.fileName, text);
      const write: ts.WriteFileCallback = (name, data, ...rest) => {
        text[name.endsWith('.map') ? 'sourceMap' : 'javascript'] = data;
        request.writeFile(name, data, ...rest);
      };
      const before = [...(transformers.before ?? []), ...(customTransformers.before ?? [])];
      return program.emit(file, write, undefined, false, { before });
    };
    this.compile().program.emit({ emitCallback });
    return this.emitted;
  }

  private compile(): NonNullable<typeof this.last> {
    const { revision, rootPaths } = this.project;
    if (this.last?.revision === revision) return this.last;
    const options = {
      ...this.project.options,
      ...this.project.settings.angularOptions,
      ...FOR_RUNNING,
      ...WITHOUT_METADATA,
    };
    const optionsKey = JSON.stringify(options);
    const previous = this.last?.optionsKey === optionsKey ? this.last.program : undefined;
    // If this compilation throws, the next must not build on a half-changed one.
    this.last = undefined;
    this.host.refresh(previous === undefined);
    if (!previous) this.emitted.clear();
    const program = new this.create(rootPaths, options, this.host, previous);
    return (this.last = { revision, optionsKey, program });
  }
}

/** A template with escapes or made of several strings is reported in a file of its own, which the reader lacks. */
function placeInFile(diagnostic: ts.Diagnostic): ts.Diagnostic {
  const origin = diagnostic.relatedInformation?.at(-1);
  if (!origin || !diagnostic.file?.fileName.endsWith(' template)')) return diagnostic;
  return { ...diagnostic, file: origin.file, start: origin.start, length: origin.length };
}
