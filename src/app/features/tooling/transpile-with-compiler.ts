import { Injector } from '@angular/core';
import { codeName } from '../../compiler/analysis';
import { Compiler } from '../../compiler/compiler';
import { Source, Transpiled } from './demo/transpile';

/** Asks the compiler's worker. */
export async function transpileWithCompiler(
  injector: Injector,
  { code, target }: Source,
): Promise<Transpiled> {
  const compiler = injector.get(Compiler);
  const program = { code, options: { target } };
  const [{ javascript }, { diagnostics }] = await Promise.all([
    compiler.ask(program, 'emit', []),
    compiler.ask(program, 'analyse', []),
  ]);
  const errors = diagnostics.map(
    (error) => `${error.line}:${error.column} ${codeName(error.code)} ${error.message}`,
  );
  return { javascript, errors };
}
