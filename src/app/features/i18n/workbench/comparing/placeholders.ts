import { TranslateDefaultParser } from '@ngx-translate/core';
import { withoutIcuFrames } from './icu';

const FILLED = new TranslateDefaultParser().templateMatcher;
const ATTEMPTED = /[{｛]{2}[^{}｛｝]{0,40}[}｝]{0,2}/g;

/** The parameters that ngx-translate would fill in a text, sorted. */
export function placeholdersIn(text: string): string[] {
  if (!text.includes('{{')) return [];
  const names = Array.from(withoutIcuFrames(text).matchAll(FILLED), ([, name = '']) => name);
  return [...new Set(names)].filter(Boolean).sort();
}

export function withoutPlaceholders(text: string): string {
  return text.replace(FILLED, (whole, name: string) => (name ? ' ' : whole));
}

/** What is meant as a placeholder but would be shown as it is: `{{first name}}`, `｛｛name｝｝`, `{{name}`. */
export function unfilledIn(text: string): string[] {
  return withoutPlaceholders(withoutIcuFrames(text)).match(ATTEMPTED) ?? [];
}
