// Writes generated/: the files that the compiler's worker downloads, and a manifest of their names and sizes.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { libraries } from './libraries.js';
import { packages } from './packages.js';
import { pageGlobals } from './page-globals.js';
import { typescript } from './typescript.js';
import { versions } from './versions.js';

/**
 * @typedef {object} Generator
 * @property {string[]} packages The installed packages that its output depends on.
 * @property {() => Files | Promise<Files>} generate
 */

/**
 * Texts by file name. `a.json` is `a` in the manifest. A `.ts` file is for the app to import and a
 * `.txt` file for people to read, so those keep their names.
 * @typedef {Record<string, string>} Files
 */

/** @type {Generator[]} */
const GENERATORS = [typescript, libraries, pageGlobals, packages, versions];

const SOURCE = 'tools/generate';
const ASSETS = 'generated/compiler';
const MANIFEST = 'generated/manifest.ts';

/** @param {string} text */
function hash(text) {
  return createHash('sha256').update(text).digest('hex').slice(0, 8).toUpperCase();
}

/** Changes when a generator or one of its packages does. */
function hashInputs() {
  const sources = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((name) => parse(name).ext)
    .map((name) => join(SOURCE, name));
  const packages = GENERATORS.flatMap(({ packages }) => packages).map(
    (name) => `node_modules/${name}/package.json`,
  );
  return hash([...sources.sort(), ...packages].map((path) => readFileSync(path, 'utf8')).join());
}

/** @param {string} heading */
async function generate(heading) {
  rmSync('generated', { recursive: true, force: true });
  mkdirSync(ASSETS, { recursive: true });
  /** @type {Record<string, string>} */
  const names = {};
  /** @type {Record<string, number>} */
  const sizes = {};
  for (const generator of GENERATORS) {
    for (const [file, text] of Object.entries(await generator.generate())) {
      const { name, ext } = parse(file);
      if (ext === '.ts' || ext === '.txt') {
        writeFileSync(join(ext === '.ts' ? 'generated' : ASSETS, file), text);
        continue;
      }
      const hashed = `${name}-${hash(text)}${ext}`;
      writeFileSync(join(ASSETS, hashed), text);
      names[name] = hashed;
      sizes[name] = Buffer.byteLength(text);
    }
  }
  // Written last, so that an interrupted run is not taken for a whole one.
  const declarations = Object.entries({ ASSETS: names, ASSET_BYTES: sizes }).map(
    ([name, value]) => `export const ${name} = ${JSON.stringify(value, null, 2)};\n`,
  );
  writeFileSync(MANIFEST, heading + declarations.join(''));
}

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const heading = `// Written by ${SOURCE} from inputs ${hashInputs()}.\n`;
const isCurrent = existsSync(MANIFEST) && readFileSync(MANIFEST, 'utf8').startsWith(heading);
if (!isCurrent) await generate(heading);
