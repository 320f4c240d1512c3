import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';

/** Writes out a downloaded project and gives its folder. Inside the checkout, it finds Kata's node_modules. */
export function unpackProject(zip: Uint8Array, directory: string): string {
  for (const [path, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), bytes);
  }
  return join(directory, 'kata-project');
}
