import behaviour from '../../../content/checking/behaviour.ts?raw' with { loader: 'text' };
import dom from '../../../content/checking/dom.ts?raw' with { loader: 'text' };
import index from '../../../content/checking/index.ts?raw' with { loader: 'text' };
import page from '../../../content/checking/page.ts?raw' with { loader: 'text' };
import run from '../../../content/checking/run.ts?raw' with { loader: 'text' };
import server from '../../../content/checking/server.ts?raw' with { loader: 'text' };
import source from '../../../content/checking/source.ts?raw' with { loader: 'text' };
import types from '../../../content/checking/types.ts?raw' with { loader: 'text' };

/** What checks import, as text by file name. */
export const CHECKING_SOURCES: Readonly<Record<string, string>> = {
  'behaviour.ts': behaviour,
  'dom.ts': dom,
  'index.ts': index,
  'page.ts': page,
  'run.ts': run,
  'server.ts': server,
  'source.ts': source,
  'types.ts': types,
};
