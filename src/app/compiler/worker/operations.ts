import { CompilerOperations } from '../protocol';
import { analyse } from './analyse';
import { bundle, RuntimeSources } from './bundle';
import { completionsAt } from './completions';
import { definition } from './definition';
import { completionDetails, hover, signatureHelp } from './documentation';
import { emit } from './emit';
import { format } from './format';
import { outline } from './outline';
import { Project } from './project';
import { quickFixes } from './quick-fixes';
import { rename, renameTarget } from './rename';
import { findSyntaxError } from './syntax-error';

export function createOperations(project: Project, runtime: RuntimeSources): CompilerOperations {
  return {
    analyse: () => analyse(project),
    hover: (position) => hover(project, position),
    completionsAt: (position) => completionsAt(project, position),
    completionDetails: (position, label) => completionDetails(project, position, label),
    signatureHelp: (position) => signatureHelp(project, position),
    definition: (position) => definition(project, position),
    renameTarget: (position) => renameTarget(project, position),
    rename: (position, name) => rename(project, position, name),
    quickFixes: (position) => quickFixes(project, position),
    format: () => format(project),
    emit: () => emit(project),
    outline: () => outline(project),
    bundle: (isGraded) => bundle(project, runtime, isGraded),
    syntaxError: () => findSyntaxError(project),
  };
}
