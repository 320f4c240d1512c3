import { reviewAnswer } from '../grading/worker/review-answer';
import { Operations } from '../protocol';
import { analyse } from './analyse';
import { bundle, RuntimeSources } from './bundle';
import { emit } from './emit';
import { completionsAt, typeAt } from './inspect-types';
import { Project } from './project';
import { findSyntaxError } from './syntax-error';

export function createOperations(project: Project, runtime: RuntimeSources): Operations {
  return {
    analyse: () => analyse(project),
    typeAt: (position) => typeAt(project, position),
    completionsAt: (position) => completionsAt(project, position),
    emit: () => emit(project),
    review: (starter) => reviewAnswer(project, starter, () => bundle(project, runtime)),
    bundle: () => bundle(project, runtime),
    syntaxError: () => findSyntaxError(project),
  };
}
