import { CompilerOperations, Operations } from '../../../compiler/protocol';
import { Project } from '../../../compiler/worker/project';
import { reviewAnswer } from './review-answer';

/** The compiler's operations, and the one that grading needs. */
export function withGrading(project: Project, operations: CompilerOperations): Operations {
  return {
    ...operations,
    review: (starter) => reviewAnswer(project, starter, () => operations.bundle(true)),
  };
}
