import { CompilerOperations } from '../protocol';
import { analyse } from './analyse';
import { bundle, RuntimeSources } from './bundle';
import { emit } from './emit';
import { completionsAt, typeAt } from './inspect-types';
import { Project } from './project';
import { findSyntaxError } from './syntax-error';

export function createOperations(project: Project, runtime: RuntimeSources): CompilerOperations {
  return {
    analyse: () => analyse(project),
    typeAt: (position) => typeAt(project, position),
    completionsAt: (position) => completionsAt(project, position),
    emit: () => emit(project),
    bundle: () => bundle(project, runtime),
    syntaxError: () => findSyntaxError(project),
  };
}
