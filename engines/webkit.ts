import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import { callOf, Driver } from './driver';

/** WebKitGTK on a virtual display, over W3C WebDriver. */
export async function launchWebKit(port: number): Promise<Driver> {
  // In a process group of its own, so that the display and the browser end with it.
  const server = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  await once(server, 'spawn');
  const stop = () => {
    if (server.pid) process.kill(-server.pid);
  };

  const send = async <T>(method: string, path: string, body?: object): Promise<T> => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = (await response.json()) as { value: T };
    if (!response.ok) throw new Error(`${method} ${path}: ${JSON.stringify(value)}`);
    return value;
  };

  try {
    await expect(() => send('GET', '/status'), 'WebKitWebDriver starts').toPass({
      timeout: 30_000,
    });
    const { sessionId } = await send<{ sessionId: string }>('POST', '/session', {
      capabilities: {},
    });
    const session = `/session/${sessionId}`;
    return {
      goto: (url) => send('POST', `${session}/url`, { url }),
      evaluate: (run, ...args) =>
        send('POST', `${session}/execute/sync`, {
          script: `return ${callOf(run, args)}`,
          args: [],
        }),
      clickAt: (x, y) => {
        const actions = [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ];
        return send('POST', `${session}/actions`, {
          actions: [{ type: 'pointer', id: 'mouse', actions }],
        });
      },
      close: () => send<undefined>('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
