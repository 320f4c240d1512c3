import { ParseOptions, printParseErrorCode, visit } from 'jsonc-parser';

const CAUSES = {
  InvalidSymbol: 'symbol',
  InvalidNumberFormat: 'number',
  UnexpectedEndOfNumber: 'number',
  PropertyNameExpected: 'key',
  ValueExpected: 'value',
  ColonExpected: 'colon',
  CommaExpected: 'comma',
  CloseBraceExpected: 'unclosed',
  CloseBracketExpected: 'unclosed',
  UnexpectedEndOfComment: 'unclosed',
  EndOfFileExpected: 'trailing',
  InvalidCommentToken: 'comment',
  UnexpectedEndOfString: 'string',
  InvalidUnicode: 'escape',
  InvalidEscapeCharacter: 'escape',
  InvalidCharacter: 'escape',
  '<unknown ParseErrorCode>': 'symbol',
} as const;

export interface JsonFault {
  readonly cause: (typeof CAUSES)[keyof typeof CAUSES] | 'depth';
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

const MAX_JSON_DEPTH = 50;

/** The first thing wrong with a JSON text. `JSON.parse` says so only in English, and not always where. */
export function findJsonFault(
  text: string,
  options: ParseOptions = { disallowComments: true },
): JsonFault | undefined {
  let fault: JsonFault | undefined;
  let depth = 0;
  const stop = (cause: JsonFault['cause'], line: number, column: number): never => {
    fault = { cause, line: line + 1, column: column + 1 };
    // The only way to end a visit early.
    throw new SyntaxError(cause);
  };
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (++depth > MAX_JSON_DEPTH) stop('depth', line, column);
  };
  const leave = (): void => {
    depth--;
  };

  try {
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: leave,
        onArrayEnd: leave,
        onError: (code, _offset, _length, line, column) =>
          stop(CAUSES[printParseErrorCode(code)], line, column),
      },
      options,
    );
  } catch (error) {
    if (!fault) throw error;
  }
  return fault;
}
