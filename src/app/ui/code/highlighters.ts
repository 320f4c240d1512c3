import { Signal, signal } from '@angular/core';
import { reportMissingScript } from '../../core/offline/releases';
import type { Token } from './highlight';

export type CodeLanguage = 'ts' | 'json' | 'html' | 'css';
export type Highlighter = (code: string) => Token[][];

const highlighters = new Map<CodeLanguage, Signal<Highlighter>>();

function plain(code: string): Token[][] {
  return (code.match(/.*\n|.+/g) ?? []).map((text) => [{ text, classes: '' }]);
}

/** Plain text until the parser has arrived, so that the first page need not wait for colour. */
export function highlighterFor(language: CodeLanguage): Signal<Highlighter> {
  const known = highlighters.get(language);
  if (known) return known;
  const highlighter = signal<Highlighter>(plain);
  highlighters.set(language, highlighter);
  import('./highlight')
    .then(async ({ highlight, loadParser }) => {
      const parser = await loadParser(language);
      highlighter.set((code) => highlight(code, parser));
    })
    .catch(reportMissingScript);
  return highlighter;
}
