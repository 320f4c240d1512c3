import { Description, Documentation } from '../../compiler/analysis';

/** An element whose strings stay text. */
export function element(
  tag: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

/** Code, which a browser must not translate. */
export function codeBlock(...children: (Node | string)[]): HTMLElement {
  return Object.assign(element('div', 'cm-type', ...children), { translate: false });
}

/** The box that every tooltip of the help shares. A screen reader speaks it. */
export function helpBox(...children: Node[]): HTMLElement {
  return Object.assign(element('div', 'cm-help', ...children), { role: 'status' });
}

/** A doc comment's paragraphs and tags. */
export function paragraphs({ text, tags }: Documentation): HTMLElement[] {
  return [
    ...text
      .split(/\n\s*\n/)
      .filter(Boolean)
      .map((paragraph) => element('p', 'cm-doc', ...phrases(paragraph))),
    ...tags.map((tag) =>
      element('p', 'cm-doc', element('i', '', `@${tag.name} `), ...phrases(tag.text)),
    ),
  ];
}

/** A name's type over its documentation. */
export function describe({ signature, documentation }: Description): HTMLElement {
  return helpBox(codeBlock(signature), ...paragraphs(documentation));
}

/** Of Markdown, it sets code apart and writes a link as its words and address. */
function phrases(text: string): (Node | string)[] {
  return text
    .replace(/^```\w*\n?/gm, '')
    .replace(/\*\*(`[^`]+`)\*\*/g, '$1')
    .split(/`([^`\n]+)`/)
    .map((part, index) =>
      index % 2
        ? element('code', '', part)
        : part.replace(/\[([^[\]]+)\]\((https?:[^\s)]+)\)/g, '$1: $2'),
    );
}
