// Runs in the blank page that sandbox.ts opens.
import { openFrame } from '../../src/app/compiler/sandbox/frame';
import { GuestMessage, OutputLine } from '../../src/app/compiler/sandbox/messages';
import { PageFrame } from '../../src/app/compiler/sandbox/page-frame';

/** A program whose timers go on for ever is given up after this. */
const PATIENCE_MS = 15_000;

// A worker that this page starts is then held as one in the sandbox is: no network, and no `eval`.
document.head.innerHTML = `<meta http-equiv="Content-Security-Policy" content="connect-src 'none'; script-src 'unsafe-inline' blob:">`;

const preludes: string[] = [];
let formatter = '';
let frame: PageFrame | undefined;

function collectOutput(start: (receive: (message: GuestMessage) => void) => void) {
  return new Promise<OutputLine[]>((resolve, reject) => {
    const lines: OutputLine[] = [];
    const giveUp = (end: string) => reject(new Error(`The program did not finish: ${end}`));
    setTimeout(giveUp, PATIENCE_MS, 'expired');
    start((message) => {
      if ('text' in message) lines.push(message);
      else if (message.kind === 'done') resolve(lines);
      else if (message.kind === 'timeout' || message.kind === 'flood') giveUp(message.kind);
    });
  });
}

/** The frame loads each script from a new address, so V8 would compile it again. It remembers an inline one. */
export function keepPrelude(prelude: string) {
  const script = `Object.assign(document.createElement('script'), { text: ${JSON.stringify(prelude)} })`;
  return preludes.push(`document.head.append(${script});`) - 1;
}

/** Most of each small program's script, which need not be sent every time. */
export function keepFormatter(source: string) {
  formatter = source;
}

export function runInSandbox(script: string) {
  let close: (() => void) | undefined;
  return collectOutput((receive) => (close = openFrame(script, receive))).finally(close);
}

/** The sandbox's worker without the frame around it, which is a third of the cost of a run. */
export async function runInWorker(parts: string[]) {
  const script = parts.join(formatter);
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const worker = new Worker(url);
  const output = collectOutput((receive) => {
    worker.onmessage = ({ data }: MessageEvent<GuestMessage>) => receive(data);
  });
  // The frame is what reports a script that does not parse.
  const unparsed = new Promise((resolve) => (worker.onerror = resolve)).then(() =>
    runInSandbox(script),
  );
  return Promise.race([output, unparsed]).finally(() => {
    worker.terminate();
    URL.revokeObjectURL(url);
  });
}

export function runInFrame(script: string, preludeId: number) {
  return collectOutput((receive) => {
    frame?.close();
    frame = new PageFrame(document.body, preludes[preludeId] ?? '');
    frame.element.style.height = '40rem';
    frame.setLook({ theme: 'light', language: 'en' });
    frame.run(script, receive);
  });
}
