import { Message } from '../../../../core/i18n/translation-key';
import { parseNumber, toHalfWidth } from '../../../../core/text';
import { Keyframe, MAX_TIME_MS, tidy, Timing } from './design';

export type FieldName = keyof Keyframe | keyof Timing;
export type Reading =
  { readonly value: number | string | undefined } | { readonly problem: Message };

const MAX_CSS_LENGTH = 200;

// These leave out quotes, braces, semicolons and asterisks, so a value cannot break out of exported code.
const COLOR = /^(#[\da-f]+|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\da-z .,%/+-]+\))$/;
const EASING = /^[a-z-]+(\([\da-z .,%-]+\))?$/;
/** Every property accepts these, but they name no colour. */
const CSS_WIDE_KEYWORDS = ['inherit', 'initial', 'unset', 'revert'];

const cssText = (text: string): string => toHalfWidth(text).trim().toLowerCase();

function between(min: number, max: number): (text: string) => Reading {
  return (text) => {
    const value = parseNumber(text);
    return value >= min && value <= max
      ? { value: tidy(value) }
      : { problem: { key: 'studio.problems.range', params: { min, max } } };
  };
}

function milliseconds(min: number): (text: string) => Reading {
  return (text) => {
    const value = parseNumber(text);
    if (value > MAX_TIME_MS) return { problem: { key: 'studio.problems.tooLong' } };
    return Number.isInteger(value) && value >= min
      ? { value: tidy(value) }
      : { problem: { key: 'common.wholeNumber', params: { min, max: MAX_TIME_MS } } };
  };
}

function optional(read: (text: string) => Reading): (text: string) => Reading {
  return (text) => (text.trim() ? read(text) : { value: undefined });
}

function readHeight(text: string): Reading {
  if (cssText(text) === '*') return { value: '*' };
  const max = 1000;
  const reading = between(0, max)(text);
  return 'value' in reading
    ? reading
    : { problem: { key: 'studio.problems.height', params: { max } } };
}

function readColor(text: string): Reading {
  const value = cssText(text);
  const isColor =
    value.length <= MAX_CSS_LENGTH &&
    COLOR.test(value) &&
    !CSS_WIDE_KEYWORDS.includes(value) &&
    CSS.supports('color', value);
  return isColor ? { value } : { problem: { key: 'studio.problems.color' } };
}

function readEasing(text: string): Reading {
  const value = cssText(text);
  try {
    // This throws for an easing that the browser cannot play.
    new KeyframeEffect(null, null, { easing: value });
    if (value.length <= MAX_CSS_LENGTH && EASING.test(value)) return { value };
  } catch {
    // Named below.
  }
  return { problem: { key: 'studio.problems.easing' } };
}

const READERS: Record<FieldName, (text: string) => Reading> = {
  duration: milliseconds(1),
  delay: (text) => milliseconds(0)(text.trim() || '0'),
  easing: readEasing,
  offset: between(0, 1),
  opacity: optional(between(0, 1)),
  color: optional(readColor),
  x: optional(between(-2000, 2000)),
  y: optional(between(-2000, 2000)),
  scale: optional(between(-10, 10)),
  rotate: optional(between(-3600, 3600)),
  height: optional(readHeight),
};

/** What typed text means for a field, or what is wrong with it. */
export function readField(name: FieldName, text: string): Reading {
  return READERS[name](text);
}
