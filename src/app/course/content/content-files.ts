import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { firstValueFrom } from 'rxjs';

/** Fetches the plain files of src/content, each once. */
@Injectable({ providedIn: 'root' })
export class ContentFiles {
  private readonly http = inject(HttpClient);
  private readonly cache = new Map<string, Promise<string>>();

  read(path: string): Promise<string> {
    let text = this.cache.get(path);
    if (!text) {
      text = this.fetch(path);
      this.cache.set(path, text);
      text.catch(() => this.cache.delete(path));
    }
    return text;
  }

  private async fetch(path: string): Promise<string> {
    const text = await firstValueFrom(this.http.get(`content/${path}`, { responseType: 'text' }));
    // A host that serves deep links answers with the app's own page for a file that it lacks.
    if (/^\s*<(!doctype|html)/i.test(text)) throw new SyntaxError(`${path} is missing`);
    return text;
  }
}
