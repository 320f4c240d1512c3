import { FetchRequest } from './fetch-request';

const BASE_STYLE = `
  html { font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
  body { display: flow-root; margin: 0; padding: 1rem }
  button, input, select, textarea { font: inherit }
  :where(button) { margin: 0.15em 0.3em 0.15em 0 }`;

/** Makes the frame behave as a page would, as far as it can without an address or a network. */
export function preparePage(): void {
  addStyle(BASE_STYLE);
  // Either would leave the frame, or be refused and blank it. The program's own listeners run first.
  addEventListener('submit', (event) => {
    if (!(event.target instanceof HTMLFormElement && event.target.method === 'dialog'))
      event.preventDefault();
  });
  addEventListener('click', (event) => {
    if (event.target instanceof Element && event.target.closest('a[href]')) event.preventDefault();
  });
  // Reading it throws in a frame with no origin, and HttpClient reads it before a POST.
  Object.defineProperty(document, 'cookie', { get: () => '', set: () => undefined });
  Object.assign(globalThis, {
    XMLHttpRequest: FetchRequest,
    // No policy covers these.
    RTCPeerConnection: undefined,
    webkitRTCPeerConnection: undefined,
    alert: (message: unknown) => console.log(message),
  });
}

/** A program's `index.html` is the page's body, and its `styles.css` the page's style. */
export function applyPageFiles(files: Readonly<Record<string, string | undefined>>): void {
  const { '/index.html': html, '/styles.css': css } = files;
  if (css) addStyle(css);
  if (!html) return;
  const parsed = new DOMParser().parseFromString(html, 'text/html');
  document.head.append(...parsed.head.querySelectorAll('style'));
  document.body.append(...parsed.body.childNodes);
}

function addStyle(css: string): void {
  document.head.appendChild(document.createElement('style')).textContent = css;
}
