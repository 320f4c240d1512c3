import { HttpClient } from '@angular/common/http';
import { isPlatformBrowser } from '@angular/common';
import { inject, Injectable, PLATFORM_ID, Signal, signal } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { SavedFiles } from './keeping/saved-files';
import { Pair, Slot, SLOTS } from './pair';
import { SourceFile } from '../../../core/files/encodings';
import { MAX_FILE_BYTES } from '../../../core/files/read-json';
import { LanguageFile, readLanguageFile, Refusal } from './reading/read-file';

export type FileProblem = (Refusal | { readonly refusal: 'unreadable' | 'tooManyFiles' }) & {
  readonly name: string;
};

const isEnglish = ({ name }: File): boolean => /(^|[._-])(en|english|base)([._-]|$)/i.test(name);

/** The base file and the translation. A file that is refused changes neither. */
@Injectable()
export class OpenFiles {
  private readonly http = inject(HttpClient);
  private readonly open = signal<Pair<LanguageFile> | undefined>(undefined);
  private readonly lastProblem = signal<FileProblem | undefined>(undefined);

  readonly saved = new SavedFiles();
  /** Undefined until the stored ones have been read. */
  readonly files: Signal<Pair<LanguageFile> | undefined> = this.open.asReadonly();
  readonly problem: Signal<FileProblem | undefined> = this.lastProblem.asReadonly();

  /** Files are read in turn, so a large one cannot overtake one that was picked after it. */
  private queue = isPlatformBrowser(inject(PLATFORM_ID))
    ? this.saved.load().then((stored) => this.open.set(this.read(stored) ?? {}))
    : Promise.resolve();

  /** One file goes to `slot`. Of two, the one with an English name is the base. */
  take(files: readonly File[], slot?: Slot): void {
    const [first, second] = [...files].sort((a, b) => Number(isEnglish(b)) - Number(isEnglish(a)));
    if (!first) return;
    this.enqueue(
      async () => {
        if (files.length > 2) return { refusal: 'tooManyFiles', name: '' };
        const tooLarge = files.find(({ size }) => size > MAX_FILE_BYTES);
        if (tooLarge) return { refusal: 'tooLarge', name: tooLarge.name };
        if (second) return { base: await sourceOf(first), target: await sourceOf(second) };
        return { [slot ?? (this.open()?.base ? 'target' : 'base')]: await sourceOf(first) };
      },
      files.map(({ name }) => name).join(', '),
    );
  }

  takeSample(): void {
    const fetchOwn = async (name: string): Promise<SourceFile> => {
      const request = this.http.get(`assets/i18n/${name}`, { responseType: 'arraybuffer' });
      return { name, bytes: new Uint8Array(await firstValueFrom(request)) };
    };
    this.enqueue(
      async () => ({ base: await fetchOwn('en.json'), target: await fetchOwn('ja.json') }),
      'en.json, ja.json',
    );
  }

  setEncoding(slot: Slot, encoding: string): void {
    const source = this.open()?.[slot]?.source;
    if (source) this.enqueue(() => ({ [slot]: { ...source, encoding } }), source.name);
  }

  swap(): void {
    this.queue = this.queue.then(() => {
      const { base, target } = this.open() ?? {};
      return this.show({ base: target, target: base });
    });
  }

  private enqueue(
    obtain: () => Pair<SourceFile> | FileProblem | Promise<Pair<SourceFile> | FileProblem>,
    name: string,
  ): void {
    this.lastProblem.set(undefined);
    this.queue = this.queue.then(async () => {
      try {
        const sources = await obtain();
        if ('refusal' in sources) {
          this.lastProblem.set(sources);
          return;
        }
        const files = this.read(sources);
        if (files) await this.show({ ...this.open(), ...files });
      } catch {
        this.lastProblem.set({ refusal: 'unreadable', name });
      }
    });
  }

  private read(sources: Pair<SourceFile>): Pair<LanguageFile> | undefined {
    const files: Pair<LanguageFile> = {};
    for (const slot of SLOTS) {
      const source = sources[slot];
      if (!source) continue;
      const file = readLanguageFile(source);
      if ('refusal' in file) {
        this.lastProblem.set({ ...file, name: source.name });
        return undefined;
      }
      files[slot] = file;
    }
    return files;
  }

  /** Saves first, so that whatever is on screen would come back after a reload. */
  private async show(files: Pair<LanguageFile>): Promise<void> {
    await this.saved.save({ base: files.base?.source, target: files.target?.source });
    this.open.set(files);
  }
}

async function sourceOf(file: File): Promise<SourceFile> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
