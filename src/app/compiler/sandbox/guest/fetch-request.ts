type Handler = ((event: Event) => void) | null;

/** `XMLHttpRequest` on top of `fetch`, as far as `HttpClient` and ordinary asynchronous code use it. */
export class FetchRequest extends EventTarget {
  readonly upload = new EventTarget();
  readyState = 0;
  status = 0;
  statusText = '';
  response: unknown = null;
  responseText = '';
  responseType: XMLHttpRequestResponseType = '';
  responseURL = '';
  onload: Handler = null;
  onerror: Handler = null;
  onreadystatechange: Handler = null;

  private readonly controller = new AbortController();
  private readonly headers = new Headers();
  private responseHeaders = new Headers();
  private method = 'GET';
  private url = '';

  open(method: string, url: string | URL, isAsync = true): void {
    if (!isAsync) throw new DOMException('Synchronous requests are not supported.', 'NetworkError');
    [this.method, this.url, this.readyState] = [method, String(url), 1];
  }

  setRequestHeader(name: string, value: string): void {
    this.headers.append(name, value);
  }

  getResponseHeader(name: string): string | null {
    return this.responseHeaders.get(name);
  }

  getAllResponseHeaders(): string {
    return [...this.responseHeaders].map((pair) => `${pair.join(': ')}\r\n`).join('');
  }

  abort(): void {
    this.controller.abort();
  }

  send(body?: BodyInit | null): void {
    const { method, headers, controller } = this;
    fetch(this.url, { method, headers, body, signal: controller.signal })
      .then((response) => this.read(response))
      .then(
        () => this.end('load'),
        () => this.end('error'),
      );
  }

  private async read(response: Response): Promise<void> {
    ({ status: this.status, statusText: this.statusText, url: this.responseURL } = response);
    this.responseHeaders = response.headers;
    if (this.responseType === 'blob') this.response = await response.blob();
    else if (this.responseType === 'arraybuffer') this.response = await response.arrayBuffer();
    else if (this.responseType === 'json') this.response = await response.json().catch(() => null);
    else this.response = this.responseText = await response.text();
  }

  private end(outcome: 'load' | 'error'): void {
    if (this.controller.signal.aborted) return;
    this.readyState = 4;
    for (const type of ['readystatechange', outcome] as const) {
      const event = new ProgressEvent(type);
      this.dispatchEvent(event);
      this[`on${type}`]?.(event);
    }
    this.dispatchEvent(new ProgressEvent('loadend'));
  }
}
