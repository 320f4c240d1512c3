import ts from 'typescript-6';
import { Description, Documentation, SignatureHelp } from '../analysis';
import { COMPLETION_PREFERENCES } from './completions';
import { Project } from './project';

const HOVER_LENGTH = 1000;

interface Documented {
  readonly displayParts?: ts.SymbolDisplayPart[];
  readonly documentation?: ts.SymbolDisplayPart[];
  readonly tags?: ts.JSDocTagInfo[];
}

/** The type and documentation of the name at a position. */
export function hover(project: Project, position: number): Description | undefined {
  const file = project.fileAt(position);
  const info =
    file && project.service.getQuickInfoAtPosition(file.path, position - file.offset, HOVER_LENGTH);
  return info && describe(info);
}

/** The type and documentation of one of the completions at a position. */
export function completionDetails(
  project: Project,
  position: number,
  label: string,
): Description | undefined {
  const file = project.fileAt(position);
  if (!file) return undefined;
  const details = project.service.getCompletionEntryDetails(
    file.path,
    position - file.offset,
    label,
    undefined,
    undefined,
    COMPLETION_PREFERENCES,
    undefined,
  );
  return details && details.kind !== ts.ScriptElementKind.keyword ? describe(details) : undefined;
}

/** The overload that best fits the call around a position. */
export function signatureHelp(project: Project, position: number): SignatureHelp | undefined {
  const file = project.fileAt(position);
  const help = file && project.service.getSignatureHelpItems(file.path, position - file.offset, {});
  const item = help?.items[help.selectedItemIndex];
  if (!help || !item) return undefined;

  const prefix = ts.displayPartsToString(item.prefixDisplayParts);
  const separator = ts.displayPartsToString(item.separatorDisplayParts);
  const labels = item.parameters.map(({ displayParts }) => ts.displayPartsToString(displayParts));
  const index = Math.min(help.argumentIndex, item.isVariadic ? labels.length - 1 : Infinity);
  const from = prefix.length + [...labels.slice(0, index), ''].join(separator).length;
  const parameter = item.parameters[index];
  return {
    signature: prefix + labels.join(separator) + ts.displayPartsToString(item.suffixDisplayParts),
    documentation: documentationOf({
      documentation: item.documentation,
      tags: item.tags.filter(({ name }) => name !== 'param'),
    }),
    parameter: parameter && {
      from,
      to: from + (labels[index]?.length ?? 0),
      documentation: toText(parameter.documentation),
    },
    overload: help.selectedItemIndex + 1,
    overloads: help.items.length,
  };
}

function describe(found: Documented): Description {
  return {
    signature: ts.displayPartsToString(found.displayParts),
    documentation: documentationOf(found),
  };
}

function documentationOf({ documentation, tags = [] }: Documented): Documentation {
  return {
    text: toText(documentation),
    tags: tags.map(({ name, text }) => ({ name, text: toText(text) })),
  };
}

/** Leaves out the braces of a link, and keeps what it names. */
function toText(parts: readonly ts.SymbolDisplayPart[] = []): string {
  return ts.displayPartsToString(parts.filter(({ kind }) => kind !== 'link'));
}
