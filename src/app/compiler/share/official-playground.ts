import { AddressParts, formatAddress } from '../../core/address';
import {
  FILE_TYPE,
  FLAGS,
  isFormOption,
  isOn,
  Options,
  parseOptions,
  STRICT_FLAGS,
  targetOf,
  TARGETS,
} from '../options';
import { filesOf, optionsInCode, optionsInForce, Program } from '../program';
import { toLinkParts } from './share-link';

const OFFICIAL_PLAYGROUND = 'https://www.typescriptlang.org/play/';

type Query = AddressParts['query'];

/** Where the official site's defaults differ from Kata's. */
const OFFICIAL_DEFAULTS: Query = {
  target: String(TARGETS.ES2017),
  noImplicitReturns: 'true',
  jsx: 'react',
  moduleDetection: 'auto',
  useDefineForClassFields: 'false',
  allowUnreachableCode: 'false',
  allowUnusedLabels: 'false',
  declaration: 'true',
};

/** Kata's defaults for the options that the form does not show, as the official site writes them. */
function kataDefaults(options: Options): Query {
  return {
    jsx: '0',
    module: '99',
    moduleDetection: '3',
    useDefineForClassFields: String(TARGETS[targetOf(options)] >= TARGETS.ES2022),
    allowUnreachableCode: 'true',
    allowUnusedLabels: 'true',
    declaration: 'false',
    emitDecoratorMetadata: 'false',
  };
}

/** An address at which the official Playground checks a program as Kata does. */
export function officialLink(program: Program): string {
  const options = optionsInForce(program);
  const [, type = 'ts', x] =
    /\.[cm]?(d\.ts|[jt]s)(x)?$/.exec(filesOf(program)[0]?.path ?? '') ?? [];
  // That site reads only booleans and numbers from a query. Lines at the end move no error.
  const own = Object.entries(program.options)
    .filter(([name]) => !isFormOption(name))
    .map(([name, value]): [string, string] => [name, String(value)]);
  const fitsQuery = ([name, value]: [string, string]): boolean =>
    name === FILE_TYPE || /^(true|false|\d+)$/.test(value);
  const inCode = optionsInCode(program);
  const lines = own
    .filter((pair) => !fitsQuery(pair) && !(pair[0].toLowerCase() in inCode))
    .map(([name, value]) => `\n// @${name}: ${value}`);

  const query = {
    ...kataDefaults(options),
    ...(x && { jsx: '2' }),
    ...(type !== 'ts' && { [FILE_TYPE]: type }),
    ...Object.fromEntries(own.filter(fitsQuery)),
    // Its strict flags do not follow `strict`, so each is spelt out.
    ...Object.fromEntries(FLAGS.map((flag) => [flag, String(isOn(options, flag))])),
    ...(!isOn(options, 'strictNullChecks') && {
      strictPropertyInitialization: String(options.strictPropertyInitialization ?? false),
    }),
    target: String(TARGETS[targetOf(options)]),
  };
  const { fragment } = toLinkParts({ code: program.code + lines.join(''), options: {} });
  return formatAddress(OFFICIAL_PLAYGROUND, { query, fragment });
}

/** Kata's address for a pasted one, if it is a playground link and nothing else. */
export function parsePastedLink(text: string): AddressParts | undefined {
  const address = text.trim();
  if (/\s/.test(address) || !/^https?:/.test(address)) return undefined;
  let url: URL;
  try {
    url = new URL(address);
  } catch {
    return undefined;
  }
  const { hostname, pathname, searchParams, hash } = url;
  if (!pathname.includes('/play') || !hash) return undefined;
  const query = Object.fromEntries(searchParams);
  const isOfficial = /(^|\.)(typescriptlang|staging-typescript)\.org$/.test(hostname);
  return { query: isOfficial ? fromOfficialQuery(query) : query, fragment: hash.slice(1) };
}

/** Adds that site's defaults, and leaves out what the link spells out although Kata would do it anyway. */
function fromOfficialQuery({ useJavaScript, ...given }: Query): Query {
  const isJavaScript = useJavaScript === 'true' || given[FILE_TYPE] === 'js';
  const query: Query = {
    ...OFFICIAL_DEFAULTS,
    ...(isJavaScript && { [FILE_TYPE]: 'js', strictNullChecks: 'false' }),
    ...given,
  };
  const { options } = parseOptions(Object.entries(query));
  const defaults: Query = {
    ...kataDefaults(options),
    ...Object.fromEntries(FLAGS.map((flag) => [flag, String(isOn({}, flag))])),
    ...Object.fromEntries(STRICT_FLAGS.map((flag) => [flag, String(isOn(options, 'strict'))])),
    target: String(TARGETS[targetOf({})]),
  };
  return Object.fromEntries(
    Object.entries(query).filter(([name, value]) => !(name in given) || defaults[name] !== value),
  );
}
