import { GuestMessage } from './messages';

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; worker-src blob:";

/**
 * The frame's only code: it starts a worker from the script it is sent, and relays what that says.
 * Only a script that does not parse gets to `onerror`, where Firefox gives no message.
 */
export const FRAME_SCRIPT = `onmessage = ({ data, ports: [port] }) => {
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
  worker.onmessage = (event) => port.postMessage(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    port.postMessage({ kind: 'uncaught', text: (event.message || 'SyntaxError').replace(/^Uncaught /, '') });
    port.postMessage({ kind: 'done' });
  };
};`;

/**
 * Runs a script in a worker inside a frame with no origin and no network, so it can reach neither
 * the page nor its storage. Returns the function that ends it.
 */
export function openFrame(script: string, receive: (message: GuestMessage) => void): () => void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<GuestMessage>) => receive(data);

  const frame = document.createElement('iframe');
  frame.hidden = true;
  frame.sandbox.add('allow-scripts');
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(script, '*', [port2]), {
    once: true,
  });
  document.body.append(frame);

  return () => {
    port1.close();
    frame.remove();
  };
}
