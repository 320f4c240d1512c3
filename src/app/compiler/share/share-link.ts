import { AddressParts } from '../../core/address';
import { pack, unpack } from '../../core/sharing/packed-text';
import { isFormOption, parseOptions, TARGETS } from '../options';
import { isTooLarge, MAX_CODE_BYTES, Program } from '../program';

const PACKED = 'code/';
const PLAIN = 'src=';
/** Pages of the official site that its playground shows by name. */
const OFFICIAL_PAGE = /^(example|handbook|gist)\b/;
/** Kata's language, the official site's editor state, and what trackers add to any link. */
const NOT_AN_OPTION = /^(lang|ssl|ssc|pln|pc|q|e|install-plugin|utm_\w+|\w+clid)$/;
/** Asks the official site for another release of TypeScript. */
const VERSION = 'ts';

interface Problem {
  readonly problem: 'damaged' | 'tooLarge' | 'officialPage';
}

export type OpenedLink =
  { readonly program: Program; readonly ignored: readonly string[] } | Problem;

/** A program in the official Playground's address format. */
export function toLinkParts({ code, options }: Program): AddressParts {
  const { target, ...others } = options;
  const pairs = Object.entries({ ...(target && { target: TARGETS[target] }), ...others });
  return {
    query: Object.fromEntries(pairs.map(([name, value]) => [name, String(value)])),
    fragment: PACKED + pack(code),
  };
}

/** The program in an address. Options that the form lacks are kept as text, for the compiler to judge. */
export function openLink({ query, fragment }: AddressParts): OpenedLink {
  const read = readCode(fragment);
  if ('problem' in read) return read;
  if (isTooLarge(read.text)) return { problem: 'tooLarge' };

  const pairs = Object.entries(query).filter(([name]) => !NOT_AN_OPTION.test(name));
  const isForCompiler = ([name, value]: [string, string]): boolean =>
    name !== VERSION && !isFormOption(name) && /^\w+$/.test(name) && /^.+$/.test(value);
  const { options, ignored } = parseOptions(pairs.filter((pair) => !isForCompiler(pair)));
  return {
    program: {
      code: read.text.replace(/\r\n?/g, '\n'),
      options: { ...options, ...Object.fromEntries(pairs.filter(isForCompiler)) },
    },
    ignored,
  };
}

function readCode(fragment: string): { readonly text: string } | Problem {
  if (fragment.startsWith(PACKED)) return unpack(fragment.slice(PACKED.length), MAX_CODE_BYTES);
  if (OFFICIAL_PAGE.test(fragment)) return { problem: 'officialPage' };
  if (!fragment.startsWith(PLAIN)) return { problem: 'damaged' };
  try {
    // A "%" that starts no escape is the operator.
    const escaped = fragment.slice(PLAIN.length).replace(/%(?![\da-f]{2})/gi, '%25');
    return { text: decodeURIComponent(escaped) };
  } catch {
    return { problem: 'damaged' };
  }
}
