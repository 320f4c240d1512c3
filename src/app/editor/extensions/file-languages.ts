import { cssLanguage } from '@codemirror/lang-css';
import { htmlLanguage } from '@codemirror/lang-html';
import { javascriptLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import { defineLanguageFacet, Language, languageDataProp } from '@codemirror/language';
import { Extension, Prec } from '@codemirror/state';
import {
  Input,
  NodeType,
  parseMixed,
  Parser,
  PartialParse,
  Tree,
  TreeFragment,
} from '@lezer/common';
import { styleTags, tags } from '@lezer/highlight';
import { findFiles, Splitter } from './files';

const PARSERS: Readonly<Partial<Record<string, Parser>>> = {
  html: htmlLanguage.parser,
  css: cssLanguage.parser,
  // Unlike a JSON grammar, it allows the comments of a tsconfig.json.
  json: javascriptLanguage.parser.configure({ top: 'SingleExpression' }),
};

const data = defineLanguageFacet();
const FILE = NodeType.define({ id: 1, name: 'File' });
/** What is in no file is a `// @filename:` line. */
const PROGRAM = NodeType.define({
  id: 0,
  name: 'Program',
  top: true,
  props: [[languageDataProp, data], styleTags({ Program: tags.lineComment })],
});

/** Finds the files, and hands each to the parser for its kind. */
class ProgramParser extends Parser {
  constructor(private readonly split: Splitter) {
    super();
  }

  override createParse(
    input: Input,
    fragments: readonly TreeFragment[],
    ranges: readonly { from: number; to: number }[],
  ): PartialParse {
    const files = findFiles(input.read(0, input.length), this.split).filter(
      ({ from, to }) => from < to,
    );
    const tree = new Tree(
      PROGRAM,
      files.map(({ from, to }) => new Tree(FILE, [], [], to - from)),
      files.map(({ from }) => from),
      input.length,
    );
    const outline: PartialParse = {
      advance: () => tree,
      parsedPos: input.length,
      stoppedAt: null,
      stopAt: () => undefined,
    };
    const nest = parseMixed((node) => {
      const file = node.type === FILE && files.find(({ from }) => from === node.from);
      if (!file) return null;
      return { parser: PARSERS[file.name.split('.').at(-1) ?? ''] ?? typescriptLanguage.parser };
    });
    return nest(outline, input, fragments, ranges);
  }
}

/** Colours and indents each file by its kind, in place of TypeScript for the whole text. */
export function fileLanguages(split: Splitter): Extension {
  return Prec.high(new Language(data, new ProgramParser(split)).extension);
}
