import { isPlatformServer } from '@angular/common';
import {
  inject,
  Injectable,
  makeStateKey,
  PendingTasks,
  PLATFORM_ID,
  Signal,
  signal,
  TransferState,
  untracked,
} from '@angular/core';
import { checksum } from '../../core/checksum';
import { reportMissingScript } from '../../core/offline/release-events';
import { CodeLanguage, fromRuns, TokenRuns, Token, toRuns, withoutColours } from './tokens';

type Tokenizer = (code: string) => Token[][];

/** Colours code. A prerendered page brings the colours of its own, and so hydrates without a parser. */
@Injectable({ providedIn: 'root' })
export class CodeColours {
  private readonly transferred = inject(TransferState);
  private readonly tasks = inject(PendingTasks);
  private readonly isPrerendering = isPlatformServer(inject(PLATFORM_ID));
  private readonly tokenizers = new Map<CodeLanguage, Signal<Tokenizer | undefined>>();

  /** Reactive: the lines have no colours until their language's parser has come. */
  linesOf(code: string, language: CodeLanguage): Token[][] {
    const key = makeStateKey<TokenRuns>(`${language}-${checksum(new TextEncoder().encode(code))}`);
    const runs = this.transferred.get<TokenRuns | undefined>(key, undefined);
    if (runs) return fromRuns(runs, code);

    const tokenizer = this.tokenizers.get(language) ?? untracked(() => this.load(language));
    const lines = tokenizer()?.(code);
    if (lines && this.isPrerendering) this.transferred.set(key, toRuns(lines));
    return lines ?? withoutColours(code);
  }

  private load(language: CodeLanguage): Signal<Tokenizer | undefined> {
    const tokenizer = signal<Tokenizer | undefined>(undefined);
    this.tokenizers.set(language, tokenizer);
    const fetchParser = async (): Promise<void> => {
      const { highlight, loadParser } = await import('./highlight');
      const parser = await loadParser(language);
      tokenizer.set((code) => highlight(code, parser));
    };
    this.tasks.run(() => fetchParser().catch(reportMissingScript));
    return tokenizer;
  }
}
