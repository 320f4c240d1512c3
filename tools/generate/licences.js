import { readdirSync, readFileSync } from 'node:fs';

/**
 * The licence of each package that some of these paths are in.
 * @param {string[]} paths
 */
export function licencesOf(paths) {
  const folders = paths.flatMap(
    (path) => /node_modules\/(@[^/]+\/)?[^/]+(?!.*node_modules)/.exec(path)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const files = readdirSync(folder).filter((name) =>
        /^(licen[cs]e|(thirdparty)?notice)/i.test(name),
      );
      const declared = /"license":\s*"([^"]+)"/.exec(
        readFileSync(`${folder}/package.json`, 'utf8'),
      );
      const text = files
        .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim())
        .join('\n\n');
      return `${folder.slice('node_modules/'.length)} (${declared?.[1] ?? 'see below'})\n\n${text}\n`;
    })
    .join(`\n${'-'.repeat(80)}\n\n`);
}
