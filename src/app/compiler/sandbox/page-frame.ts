import { GuestMessage, HostMessage, Look } from './messages';

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' blob:; style-src 'unsafe-inline'; img-src blob: data:; form-action 'none'";

const PING_MS = 250;
/** Counted, not timed: while the frame holds this page's own thread, no ping is sent. */
const MAX_UNANSWERED_PINGS = 10;

/**
 * The frame's only code of its own: it runs each script that it is sent, and follows the page's look.
 * Only a script that does not parse gets to `onerror`.
 */
export const PAGE_FRAME_SCRIPT = `onmessage = ({ source, ports: [port] }) => {
  if (source !== parent) return;
  onmessage = null;
  self.kataPort = port;
  port.onmessage = ({ data }) => {
    const root = document.documentElement;
    if (data.kind === 'look') {
      root.lang = data.language;
      root.dataset.theme = root.style.colorScheme = data.theme;
    } else if (data.kind === 'script') {
      const script = document.createElement('script');
      script.async = false;
      script.src = URL.createObjectURL(new Blob([data.text], { type: 'text/javascript' }));
      script.onload = () => URL.revokeObjectURL(script.src);
      document.head.append(script);
    }
  };
};
onerror = () => {
  kataPort.postMessage({ kind: 'uncaught', text: 'SyntaxError' });
  kataPort.postMessage({ kind: 'done' });
};`;

/**
 * A page for one program, in a frame with no origin and no network, so it can reach neither Kata's
 * page nor its storage. The frame starts on its packages at once, before it has a program.
 */
export class PageFrame {
  readonly element: HTMLIFrameElement = document.createElement('iframe');

  private readonly channel = new MessageChannel();
  private receive?: (message: GuestMessage) => void;
  private pings?: ReturnType<typeof setInterval>;

  constructor(
    parent: Element,
    readonly prelude: string,
  ) {
    const { element, channel } = this;
    element.sandbox.add('allow-scripts', 'allow-forms');
    element.style.cssText = 'display: block; width: 100%; height: 100%; border: 0';
    element.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${PAGE_FRAME_SCRIPT}</script><body>`;
    element.onload = () => {
      element.contentWindow?.postMessage(undefined, '*', [channel.port2]);
      // A reload, or the error page that a browser shows for an address that Kata's policy refuses.
      // What the program printed just before may still be on its way.
      element.onload = () => setTimeout(() => this.receive?.({ kind: 'left' }), PING_MS);
    };
    parent.append(element);
    this.post({ kind: 'script', text: prelude });
  }

  setLook(look: Look): void {
    // A frame whose scheme differs from its element's gets an opaque background.
    this.element.style.colorScheme = look.theme;
    this.post({ kind: 'look', ...look });
  }

  /** Runs the program. `receive` is told `timeout` if the frame stops answering. */
  run(script: string, receive: (message: GuestMessage) => void): void {
    this.receive = receive;
    let unanswered = 0;
    const ping = (): void => {
      if (++unanswered > MAX_UNANSWERED_PINGS) receive({ kind: 'timeout' });
      else this.post({ kind: 'ping' });
    };
    this.channel.port1.onmessage = ({ data }: MessageEvent<GuestMessage>) => {
      unanswered = 0;
      // From the first word, because a slow device may take long over the packages.
      this.pings ??= setInterval(ping, PING_MS);
      receive(data);
    };
    this.post({ kind: 'script', text: script });
  }

  close(): void {
    this.receive = undefined;
    clearInterval(this.pings);
    this.channel.port1.close();
    this.element.remove();
  }

  private post(message: HostMessage): void {
    this.channel.port1.postMessage(message);
  }
}
