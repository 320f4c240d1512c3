import { Highlighter, tagHighlighter, tags } from '@lezer/highlight';

/** Only what has a colour gets a class, because every class costs the page an element. */
export const COLOURS: Highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.meta], class: 'tok-keyword' },
  { tag: [tags.typeName, tags.className, tags.namespace], class: 'tok-type' },
  { tag: [tags.string, tags.regexp, tags.escape], class: 'tok-string' },
  { tag: [tags.number, tags.bool, tags.atom], class: 'tok-number' },
  { tag: tags.comment, class: 'tok-comment' },
]);
