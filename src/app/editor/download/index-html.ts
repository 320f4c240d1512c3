import { PROJECT_NAME } from './configuration';

/** A whole page with the styles and body of the program's own, and an element for each host that it lacks. */
export function indexHtml(own: string, hosts: readonly string[], head: readonly string[]): string {
  const [, before = '', body = own] = /^(.*?)<body\b[^>]*>(.*?)(?:<\/body>|$)/is.exec(own) ?? [];
  const styles = before.match(/<style\b.*?<\/style>/gis) ?? [];
  const elements = [...new Set(hosts)].flatMap((selector) => hostElement(selector, body) ?? []);
  return `<!doctype html>
<html>
  <head>
    <meta charset="utf-8" />
    <title>${PROJECT_NAME}</title>
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    ${[...head, ...styles].join('\n    ')}
  </head>
  <body>
    ${[body.trim(), ...elements].filter(Boolean).join('\n    ')}
  </body>
</html>
`;
}

/** An element that the first of a list of selectors matches, unless `body` has one. */
function hostElement(selectors: string, body: string): string | undefined {
  const [selector = ''] = selectors.trim().split(/,|:not/);
  const tag = /^[a-z][\w-]*/i.exec(selector)?.[0];
  const attributes = [...selector.matchAll(/\[([\w-]+)(?:=['"]?([\w -]*))?/g)];
  const classes = selector.match(/(?<=\.)[\w-]+/g) ?? [];
  const mark = attributes[0]?.[1] ?? classes[0];
  const existing = mark ? `<[^>]*[\\s"']${mark}[\\s"'=>]` : `<${tag ?? 'div'}[\\s/>]`;
  if (new RegExp(existing, 'i').test(body)) return undefined;
  const opening = [
    tag ?? 'div',
    ...attributes.map(([, name = '', value = '']) => `${name}="${value}"`),
    ...(classes.length > 0 ? [`class="${classes.join(' ')}"`] : []),
  ];
  return `<${opening.join(' ')}></${tag ?? 'div'}>`;
}
