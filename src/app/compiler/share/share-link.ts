import { AddressParts, formatAddress } from '../../core/address';
import { pack, unpack } from '../../core/sharing/packed-text';
import { FLAGS, isOn, parseOptions, targetOf, TARGETS } from '../options';
import { isTooLarge, MAX_CODE_BYTES, Program } from '../program';

const OFFICIAL_PLAYGROUND = 'https://www.typescriptlang.org/play/';
const PREFIX = 'code/';
/** Query parameters that are no compiler option: Kata's language, and the official editor's selection. */
const NOT_OPTIONS = new Set(['lang', 'ssl', 'ssc', 'pln', 'pc']);

export type OpenedLink =
  | { readonly program: Program; readonly ignored: readonly string[] }
  | { readonly problem: 'damaged' | 'tooLarge' };

/** A program in the official Playground's address format. */
export function toLinkParts({ code, options }: Program): AddressParts {
  const { target, ...flags } = options;
  const pairs = Object.entries({ ...(target && { target: TARGETS[target] }), ...flags });
  return {
    query: Object.fromEntries(pairs.map(([name, value]) => [name, String(value)])),
    fragment: PREFIX + pack(code),
  };
}

/** The official defaults differ from Kata's and ignore `strict`, so every option is spelt out. */
export function officialLink(program: Program): string {
  const query = {
    ...Object.fromEntries(FLAGS.map((flag) => [flag, String(isOn(program.options, flag))])),
    ...impliedOptions(program),
  };
  return formatAddress(OFFICIAL_PLAYGROUND, { ...toLinkParts(program), query });
}

function impliedOptions({ options }: Pick<Program, 'options'>): Record<string, string> {
  const target = TARGETS[targetOf(options)];
  return {
    target: String(target),
    module: '99',
    moduleDetection: '3',
    useDefineForClassFields: String(target >= TARGETS.ES2022),
    emitDecoratorMetadata: 'false',
    declaration: 'false',
  };
}

export function openLink({ query, fragment }: AddressParts): OpenedLink {
  if (!fragment.startsWith(PREFIX)) return { problem: 'damaged' };
  const unpacked = unpack(fragment.slice(PREFIX.length), MAX_CODE_BYTES);
  if ('problem' in unpacked) return unpacked;
  const code = unpacked.text;
  if (isTooLarge(code)) return { problem: 'tooLarge' };

  const { options, ignored } = parseOptions(
    Object.entries(query).filter(([name]) => !NOT_OPTIONS.has(name)),
  );
  const implied = Object.entries(impliedOptions({ options })).map((pair) => pair.join('='));
  return {
    program: { code: code.replace(/\r\n?/g, '\n'), options },
    ignored: ignored.filter((pair) => !implied.includes(pair)),
  };
}

/** The parts of a pasted address, if it is a playground link and nothing else. */
export function parsePastedLink(text: string): AddressParts | undefined {
  const address = text.trim();
  if (!/^https?:\/\/[^\s#]+\/play[^\s#]*#\S+$/.test(address) || !URL.canParse(address))
    return undefined;
  const { searchParams, hash } = new URL(address);
  return { query: Object.fromEntries(searchParams), fragment: hash.slice(1) };
}
