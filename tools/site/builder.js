import { resolve } from 'node:path';
import { createBuilder } from '@angular-devkit/architect';
import { buildApplication } from '@angular/build';
import { completeSite } from './complete-site.js';
import { mergeChunks } from './merge-chunks.js';
import { placeSite, readPlace } from './place-site.js';

/**
 * Takes the options of Angular's application builder. The app is always built for the root of a
 * host, and then moved to its place.
 * @param {import('@angular/build').ApplicationBuilderOptions} options
 * @param {import('@angular-devkit/architect').BuilderContext} context
 * @returns {AsyncIterable<import('@angular-devkit/architect').BuilderOutput>}
 */
async function* buildSite({ baseHref, ...options }, context) {
  const place = readPlace(baseHref, process.env['KATA_SITE_URL']);
  const { outputPath = 'dist/kata' } = options;
  const { base, browser = 'browser' } =
    typeof outputPath === 'string' ? { base: outputPath } : outputPath;
  const directory = resolve(context.workspaceRoot, base, browser);

  const isPrerendered = options.server !== undefined;
  for await (const result of buildApplication(
    isPrerendered ? options : { ...options, baseHref },
    context,
  )) {
    if (result.success && isPrerendered) {
      // Source maps and rebuilds need the chunks as Angular wrote them.
      if (!options.sourceMap && !options.watch) await mergeChunks(directory);
      completeSite(directory);
      await placeSite(directory, place);
    }
    yield result;
  }
}

export default createBuilder(buildSite);
