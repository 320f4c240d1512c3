/** The start of a choice such as `{count, plural,`, a quoted brace, or any other brace. */
const TOKEN = /(\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal)\s*,)|'[{}]+'|[{}]/g;

/**
 * Blanks the braces that frame ICU choices and their branches, so that `other{{count} items}` is
 * not taken for `{{count}}`. A text whose choices do not close is left as it is.
 */
export function withoutIcuFrames(text: string): string {
  const open: ('choice' | 'branch' | 'other')[] = [];
  const blanked = text.replace(TOKEN, (token, choice: string | undefined) => {
    if (token.startsWith("'")) return token;
    if (token === '}') return (open.pop() ?? 'other') === 'other' ? token : ' ';
    if (choice) open.push('choice');
    else open.push(open.at(-1) === 'choice' ? 'branch' : 'other');
    return open.at(-1) === 'other' ? token : ' ';
  });
  return open.includes('choice') ? text : blanked;
}
