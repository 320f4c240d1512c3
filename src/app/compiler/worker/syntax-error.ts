import ts from 'typescript-6';
import { OutputLine } from '../sandbox/messages';
import { emitModules, programOf } from './emit-modules';
import { Project } from './project';

/** The compiler reports a repeated name at every declaration, and an engine at the second. */
const REPEATED_NAME = [2300, 2451];

/** The first error that keeps the emitted JavaScript from being parsed. */
export function findSyntaxError(project: Project): OutputLine | undefined {
  for (const { file, bufferLineAt } of emitModules(project)) {
    // In JavaScript that is not type-checked, the compiler reports only what an engine would refuse.
    const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
    const program = programOf([file.fileName], options, (path) =>
      path === file.fileName ? file : undefined,
    );
    const unparsed = program.getSyntacticDiagnostics(file);
    const [first, ...others] =
      unparsed.length > 0 ? unparsed : program.getSemanticDiagnostics(file);
    if (!first) continue;

    const repeat = others.find(({ messageText }) => messageText === first.messageText);
    const { start = 0, messageText } =
      repeat && REPEATED_NAME.includes(first.code) ? repeat : first;
    const text = `SyntaxError: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    return { kind: 'uncaught', text, line: bufferLineAt(start) };
  }
  return undefined;
}
